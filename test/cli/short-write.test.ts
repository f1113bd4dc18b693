// A limit on the size of a file makes a write stop short, as a full disk does.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLI } from '../support/paths';
import { scratchFolder, SMALL } from './run';

const { folder, save } = scratchFolder();
const PLAN = `// ${'Every word matters. '.repeat(150)}\n${JSON.stringify(SMALL)}`;
const POINTS = ['x,y', ...Array.from({ length: 400 }, (_, i) => `${i},${i % 7}`)].join('\n');

const limited = (line) =>
  spawnSync('sh', ['-c', `ulimit -f 2; "$0" "$1" ${line}`, process.execPath, CLI], { cwd: folder, encoding: 'utf8' });

describe.skipIf(process.platform === 'win32')('when a write stops short', () => {
  save('points.csv', POINTS);
  save('source.json', PLAN);

  test.each([
    ['solve plan.json --write', 'plan.json'],
    ['import points.csv --into plan.json', 'plan.json'],
    ['import points.csv --force --out plan.json', 'plan.json'],
    ['export source.json --out report.html', 'report.html'],
  ])('%s fails, and leaves the old file and no other', (line, name) => {
    const file = save(name, PLAN);
    const names = readdirSync(folder);
    const { status, stdout, stderr } = limited(line);
    expect([status, readFileSync(file, 'utf8'), readdirSync(folder)]).toEqual([2, PLAN, names]);
    expect(stderr).toContain(`Cannot write ${name}: it would pass the limit on the size of a file.`);
    expect(stdout + stderr).not.toMatch(/Wrote|Updated/);
  });

  test('a new file is not left half written', () => {
    expect([limited('import points.csv --out new.json').status, existsSync(`${folder}/new.json`)]).toEqual([2, false]);
  });

  test('output that is sent to a file does not end in success', () => {
    expect(limited('import points.csv > cut.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Cannot print the result'),
    });
  });
});
