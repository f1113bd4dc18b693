// Installs the command line as a user does. It works on a copy of the tree, since packing and cloning both build.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../cli/run';
import { ROOT } from '../support/paths';

const TIMEOUT = 600_000;
const { folder } = scratchFolder();
const copy = join(folder, 'source');

/** Without what `npm test`, a git hook or a build elsewhere has set, which would point back at the checkout. */
const OURS = /^(SENSORPLAN_|GIT_(DIR|INDEX|WORK)|NODE_(ENV|PATH)$|npm_(package_|lifecycle_|config_local_prefix))/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

async function call(cwd, program, ...args) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && program === 'npm';
  const { stdout } = await promisify(execFile)(program, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd,
    env,
    shell,
  });
  return stdout;
}

async function expectWorkingInstall(name, source) {
  const project = join(folder, name);
  mkdirSync(project);
  await call(project, 'npm', 'install', '--prefix', '.', source);
  const installed = join(project, 'node_modules', 'sensorplan');
  expect(readdirSync(join(project, 'node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual(['sensorplan']);
  expect(existsSync(join(installed, 'src'))).toBe(false);

  // Each pair of neighbours on a ring of five sites must give one sensor. That takes three, which the bound must prove.
  const corner = (turn, radius) => [Math.cos, Math.sin].map((part) => radius * part((2 * Math.PI * turn) / 5));
  const turns = [0, 1, 2, 3, 4];
  const plan = {
    sites: turns.map((turn) => corner(turn, 10)),
    targets: turns.map((turn) => corner(turn + 0.5, 8)),
    coverage: { minAngle: 0, minSensors: 1, range: 7 },
  };
  writeFileSync(join(project, 'ring.sensorplan.json'), JSON.stringify(plan));
  const args = ['solve', 'ring.sensorplan.json', '--time-limit', '60', '--json'];
  const result = JSON.parse(await call(project, 'npm', 'exec', '--no', '--', 'sensorplan', ...args));
  expect(result).toMatchObject({ cost: 3, lowerBound: 3, optimal: true });
  expect(readdirSync(join(installed, 'dist'))).toEqual(
    expect.arrayContaining(['highs.wasm', 'THIRD-PARTY-NOTICES.txt']),
  );
}

beforeAll(async () => {
  const files = await call(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(copy, file));
  }
  const git = (...args) => call(copy, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--no-gpg-sign', '--no-verify', '--message', 'Copy');
});

test('the packed tarball gives a working solve', { timeout: TIMEOUT }, async () => {
  const modules = join(copy, 'node_modules');
  symlinkSync(join(ROOT, 'node_modules'), modules, 'junction');
  await call(copy, 'npm', 'pack').finally(() => unlinkSync(modules));
  const tarball = readdirSync(copy).find((name) => name.endsWith('.tgz'));
  await expectWorkingInstall('from-tarball', join(copy, tarball));
});

test('a git URL gives a working solve', { timeout: TIMEOUT }, async () => {
  await expectWorkingInstall('from-git', `git+${pathToFileURL(copy).href}`);
});
