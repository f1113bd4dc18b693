// Installs the dependencies unless they are newer than the lock file, so that a fresh clone can start, test and pack.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) => statSync(new URL(path, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isStale = changedAt('../node_modules/.package-lock.json') < changedAt('../package-lock.json');
const lacksTools = changedAt('../node_modules/esbuild') === 0;
// npm hands its own flags down to a script, and those of `install --global` or `pack --dry-run` are not meant for this.
const HERE = '--global=false --location=project --dry-run=false --prefix=.';

if (isStale || lacksTools) {
  execSync(`npm ci ${HERE} --include=dev --include=optional --ignore-scripts --no-audit --no-fund`, {
    cwd: new URL('..', import.meta.url),
    // Stdout is left to the caller: scripts read the tarball's name from that of `npm pack`.
    stdio: ['ignore', process.stderr, process.stderr],
  });
}
