import { execFileSync } from 'node:child_process';

// Workers, the command line and the editor all run from the bundles.
export default function build() {
  if (!process.env.SENSORPLAN_SKIP_BUILD) execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}
