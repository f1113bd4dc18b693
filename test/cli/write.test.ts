import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { prepareOutput } from '../../src/cli/files';
import { decodeText, encodeText } from '../../src/plan/decode';
import { run, runJson, scratchFolder, SMALL, start } from './run';

const { folder, save } = scratchFolder();
const onWindows = process.platform === 'win32';

const lines = (...placement) => [
  '{',
  '\t// Café – 5 €',
  '\t"sites": [{ "id": "entrée", "at": [0, 0] }, [10, 0]],',
  '\t"targets": [[5, 4]],',
  '\t"coverage": { "minAngle": 45 },',
  ...placement,
  '}',
  '',
];
const BEFORE = lines().join('\r\n');
const AFTER = lines(
  '\t"placement": [',
  '\t\t{ "id": "entrée", "at": [0, 0] },',
  '\t\t{ "id": "S2", "at": [10, 0] }',
  '\t],',
).join('\r\n');

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.concurrent.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16BE', (text) => utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE with no mark', utf16],
  ['Windows-1252', (text) => Buffer.from(text.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
])('--write keeps %s, CRLF, tabs and comments', async (name, encode) => {
  const file = save(`${name}.json`, encode(BEFORE));
  const { status, json } = await runJson('solve', file, '--write');
  expect([status, json.written, json.placement[0].id]).toEqual([0, true, 'entrée']);
  expect(readFileSync(file)).toEqual(encode(AFTER));
  expect((await run('check', file)).status).toBe(0);
});

test('a character that Windows-1252 lacks is written as an escape', () => {
  const { text } = decodeText(encodeText('"é Ω 😀"', { name: 'windows-1252', bom: false }));
  expect([text.slice(0, 9), JSON.parse(text)]).toEqual(['"é \\u03a9', 'é Ω 😀']);
});

test('a file in a doubtful encoding earns a warning, and keeps its bytes', async () => {
  const stray = (text) => Buffer.concat([Buffer.from(`${text}//`), Buffer.of(0xe9)]);
  const file = save('stray.json', stray(BEFORE));
  expect((await run('solve', file, '--write')).stderr).toContain('was read as Windows-1252');
  expect(readFileSync(file)).toEqual(stray(AFTER));
});

test('a solved plan is left untouched', async () => {
  const file = save('solved.json', AFTER);
  const { ino, mtimeMs } = statSync(file);
  expect((await runJson('solve', file, '--write')).json).toMatchObject({ changed: false, written: false });
  expect(statSync(file)).toMatchObject({ ino, mtimeMs });
});

test.each([
  ['a newer version', Buffer.from(JSON.stringify({ ...SMALL, version: 2 })), 'version 2'],
  ['bytes that would be lost', Buffer.concat([Buffer.from(`\ufeff${BEFORE}//`), Buffer.of(0xe9)]), 'Save it as UTF-8'],
])('a plan with %s is never rewritten', async (_, bytes, cause) => {
  const file = save('kept.json', bytes);
  expect(await run('solve', file, '--write')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(readFileSync(file)).toEqual(bytes);
});

test.skipIf(onWindows)('--write keeps the mode, follows a link, and leaves no other file', async () => {
  const [file, link] = [save('real.json', BEFORE), join(folder, 'link.json')];
  chmodSync(file, 0o640);
  symlinkSync(file, link);
  const names = readdirSync(folder);
  await run('solve', link, '--write');
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual([AFTER, 0o640]);
  expect([lstatSync(link).isSymbolicLink(), readdirSync(folder)]).toEqual([true, names]);
});

test('after --write, warnings point into the new text, and those on the old placement are gone', async () => {
  const plan = {
    placement: [[3, 3]],
    ...SMALL,
    targets: [
      [5, 4],
      [99, 0],
    ],
    coverage: { minAngle: 45, range: 20 },
  };
  const vague = { ...plan, sensors: { a: {}, b: {} } };
  const file = save('moved.json', JSON.stringify(vague, null, 2));
  const before = (await runJson('solve', file)).json.diagnostics;
  expect(before.map(({ code }) => code)).toEqual(['no-type', 'uncoverable']);
  const after = (await runJson('solve', file, '--write')).json.diagnostics;
  expect(after).toEqual((await runJson('check', file)).json.diagnostics);
  expect(after[0].line).not.toBe(before[1].line);
});

test('--out does not replace a file that appeared during the work', () => {
  const write = prepareOutput(join(folder, 'out.csv'));
  const file = save('out.csv', 'theirs');
  expect(() => write('ours')).toThrow('changed while');
  expect(readFileSync(file, 'utf8')).toBe('theirs');
});

describe.skipIf(onWindows)('during a long solve', () => {
  const HARD = {
    floorplan: {
      outline: [
        [0, 0],
        [60, 0],
        [60, 60],
        [0, 60],
      ],
    },
    sites: [{ grid: { spacing: 2 } }],
    targets: [{ grid: { spacing: 1.5 } }],
    coverage: { minAngle: 50, range: 9 },
  };

  /** Makes stderr pass for a terminal, and waits for the progress line to show a layout. */
  async function solving(file) {
    const terminal = 'Object.assign(process.stderr, { isTTY: true, cursorTo() {}, clearLine() {} })';
    const options = { node: ['--require', save('terminal.cjs', terminal)], env: { ...process.env, TERM: 'xterm' } };
    const started = start(['solve', file, '--time-limit', '600', '--write', '--json'], options);
    await new Promise((resolve) => {
      started.child.stderr.on('data', (line) => /\d+ sensors/.test(line) && resolve());
      started.ended.then(resolve);
    });
    return started;
  }

  test('Ctrl-C keeps the best layout so far', async () => {
    const file = save('stopped.json', HARD);
    const { child, ended } = await solving(file);
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    expect([status, JSON.parse(stdout).ending]).toEqual([0, 'cancelled']);
    expect(JSON.parse(readFileSync(file, 'utf8')).placement).toEqual(JSON.parse(stdout).placement);
  });

  test('an edit to the file survives, and the result is still printed', async () => {
    const file = save('edited.json', HARD);
    const { child, ended } = await solving(file);
    writeFileSync(file, BEFORE);
    child.kill('SIGINT');
    const { status, stdout, stderr } = await ended;
    expect([status, readFileSync(file, 'utf8')]).toEqual([2, BEFORE]);
    expect(stderr).toContain('changed while');
    expect(JSON.parse(stdout)).toMatchObject({ written: false, targets: { uncovered: 0 } });
  });
});
