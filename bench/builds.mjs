// The two builds that are measured side by side: this checkout, and the last release.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const RELEASE = '462d441';

export const SCRATCH = mkdtempSync(join(tmpdir(), 'sensorplan-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true }));

/** Each commit's own `measure.mjs` knows its internals, and all take the same request. */
const bundleMeasure = (root, outdir) =>
  build({
    entryPoints: [join(root, 'bench', 'measure.mjs')],
    outdir,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    alias: { highs: createRequire(join(root, 'package.json')).resolve('highs') },
  });

export async function buildCheckout() {
  const dist = join(SCRATCH, 'dist');
  const env = { ...process.env, SENSORPLAN_DIST: dist };
  execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: ROOT, env, stdio: 'inherit' });
  await bundleMeasure(ROOT, dist);
  return { name: 'now', dist };
}

/** Built once from the git history, with the libraries of its own lock file. Undefined, and says why, if it cannot be. */
export async function buildRelease() {
  const root = join(ROOT, '.cache', `release-${RELEASE}`);
  const release = { name: RELEASE, dist: join(root, 'dist'), isRelease: true };
  if (existsSync(join(release.dist, 'measure.js'))) return release;

  const env = { ...process.env, SENSORPLAN_DIST: release.dist };
  const run = (cwd, command, args, more) => execFileSync(command, args, { cwd, env, stdio: 'pipe', ...more });
  const archive = join(SCRATCH, 'release.tar');
  let why = 'this copy has no git history that holds it';
  try {
    run(ROOT, 'git', ['archive', '--output', archive, RELEASE, '.', ':!test']);
    why = 'it could not be installed and built';
    mkdirSync(root, { recursive: true });
    run(root, 'tar', ['-xf', archive]);
    if (!existsSync(join(release.dist, 'cli.js'))) {
      console.log(`Installing and building the release ${RELEASE}. This is done once, and can take minutes.`);
      run(root, 'npm', ['ci', '--ignore-scripts', '--no-audit', '--prefer-offline'], {
        shell: process.platform === 'win32',
      });
      run(root, process.execPath, ['esbuild.mjs']);
    }
    await bundleMeasure(root, release.dist);
    return release;
  } catch (error) {
    rmSync(root, { recursive: true, force: true });
    console.log(`The release ${RELEASE} is skipped: ${why} (${error.message.split('\n')[0]}).`);
    return undefined;
  } finally {
    rmSync(join(root, 'node_modules'), { recursive: true, force: true });
  }
}
