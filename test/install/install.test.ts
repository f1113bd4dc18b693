// Installs the package as a user does. It works on a copy of the tree, since packing and cloning both build.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../cli/run';
import { ROOT } from '../support/paths';

const TIMEOUT = 600_000;
const onWindows = process.platform === 'win32';
const { folder, save } = scratchFolder();
const copy = join(folder, 'source');

/** Without what `npm test`, a git hook or a build elsewhere has set, which would point back at the checkout. */
const OURS = /^(SENSORPLAN_|GIT_(DIR|INDEX|WORK)|NODE_(ENV|PATH)$|npm_(package_|lifecycle_|config_local_prefix))/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  // `npm test` puts the checkout's tools on the path, where a clean clone would find them.
  PATH: process.env.PATH.split(delimiter)
    .filter((place) => !place.startsWith(ROOT))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

async function call(cwd, program, ...args) {
  // On Windows npm and what it installs are batch files, which only a shell can start.
  const shell = onWindows && /(npm|sensorplan)$/.test(program);
  const { stdout } = await promisify(execFile)(
    shell && program !== 'npm' ? `"${program}"` : program,
    shell ? args.map((arg) => `"${arg}"`) : args,
    {
      cwd,
      env,
      shell,
    },
  );
  return stdout;
}

// Each pair of neighbours on a ring of five sites must give one sensor. That takes three, which the bound must prove.
const corner = (turn, radius) => [Math.cos, Math.sin].map((part) => radius * part((2 * Math.PI * turn) / 5));
const TURNS = [0, 1, 2, 3, 4];
const RING = save('ring.sensorplan.json', {
  sites: TURNS.map((turn) => corner(turn, 10)),
  targets: TURNS.map((turn) => corner(turn + 0.5, 8)),
  coverage: { minAngle: 0, minSensors: 1, range: 7 },
});
const PROVEN = { cost: 3, lowerBound: 3, optimal: true };

async function expectWorkingInstall(name, source, scope) {
  const project = join(folder, `${name}-${scope}`);
  mkdirSync(project);
  const isGlobal = scope === 'globally';
  await call(project, 'npm', 'install', '--prefix', project, ...(isGlobal ? ['--global'] : []), source);
  const modules = join(project, isGlobal && !onWindows ? 'lib' : '', 'node_modules');
  expect(readdirSync(modules).filter((entry) => !entry.startsWith('.'))).toEqual(['sensorplan']);
  expect(existsSync(join(modules, 'sensorplan', 'src'))).toBe(false);
  expect(readdirSync(join(modules, 'sensorplan', 'dist'))).toEqual(
    expect.arrayContaining([
      'highs.wasm',
      'web-ifc-node.wasm',
      ...['dwg', 'ifc', 'pdf', 'picture'].map((format) => `${format}-worker.js`),
      'cli-full.js',
      'index.js',
      'index.d.ts',
      'THIRD-PARTY-NOTICES.txt',
    ]),
  );

  const bin = isGlobal ? join(project, onWindows ? '' : 'bin') : join(modules, '.bin');
  const printed = await call(project, join(bin, 'sensorplan'), 'solve', RING, '--time-limit', '60', '--json');
  expect(JSON.parse(printed)).toMatchObject(PROVEN);
  return project;
}

const CONSUMER = `
import { check, solve, type Progress } from 'sensorplan';
const text = ${JSON.stringify(readFileSync(RING, 'utf8'))};
const total: number = check(text).targets.total;
// @ts-expect-error: there is no such method.
const wrong = () => solve(text, { method: 'best' });
solve(text, { timeLimit: 60, signal: new AbortController().signal, onProgress: (_: Progress) => {} }).then(
  ({ cost, lowerBound, optimal }) => console.log(JSON.stringify({ total, cost, lowerBound, optimal })),
);`;

async function expectWorkingImports(project) {
  for (const ending of ['mts', 'cts']) writeFileSync(join(project, `use.${ending}`), CONSUMER);
  const tsc = [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'node16',
    '--skipDefaultLibCheck',
  ];
  await call(project, process.execPath, ...tsc, 'use.mts', 'use.cts');
  for (const file of ['use.mjs', 'use.cjs']) {
    expect(JSON.parse(await call(project, process.execPath, file))).toEqual({ total: 5, ...PROVEN });
  }
  // Programs may name the package's files too.
  const paths = ['package.json', 'dist/cli.js', 'schemas/sensorplan.schema.json'];
  const script = `${JSON.stringify(paths)}.forEach((path) => require.resolve('sensorplan/' + path));
    Object.keys(require('sensorplan')).join()`;
  expect((await call(project, process.execPath, '--print', script)).trim()).toBe('check,solve');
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

// Each of these fetches the tools and builds, so they run side by side.
test.concurrent('a tarball packed in a clean clone installs, and can be imported', { timeout: TIMEOUT }, async () => {
  const tarball = join(copy, (await call(copy, 'npm', 'pack', '--silent')).trim());
  await expectWorkingInstall('tarball', tarball, 'globally');
  await expectWorkingImports(await expectWorkingInstall('tarball', tarball, 'locally'));
});

test.concurrent.each(['locally', 'globally'])('a git URL installs %s', { timeout: TIMEOUT }, async (scope) => {
  await expectWorkingInstall('git', `git+${pathToFileURL(copy).href}`, scope);
});
