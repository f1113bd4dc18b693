// Installs the dependencies unless they are newer than the lock file, so `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changedAt = (path) => statSync(new URL(path, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('../node_modules/.package-lock.json') < changedAt('../package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: new URL('..', import.meta.url),
    stdio: 'inherit',
  });
}
