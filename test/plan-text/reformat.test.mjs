import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { printPlan } from '../../src/plan/print';
import { reformat } from '../../src/plan/text/reformat';

const examples = readdirSync('examples').filter((name) => name.endsWith('.sensorplan.json'));

test.each(examples)('%s is laid out as the printer writes it', (name) => {
  const printed = printPlan(parse(readFileSync(`examples/${name}`, 'utf8')));
  for (const step of [0, 4]) expect(reformat(JSON.stringify(JSON.parse(printed), null, step))).toBe(printed);
});

test('comments stay by what they describe, and numbers as they were spelt', () => {
  const text = `// Hall\n{ // top\n"sites":[[0,0], // door\n\n\n/* far */ [1.50,1e3],],\n\n// none yet\n"targets":[\n// soon\n]} // end`;
  expect(reformat(text, { lineEnd: '\r\n', step: '\t' }).split('\r\n')).toEqual([
    ...['// Hall', '{ // top', '\t"sites": [', '\t\t[0, 0], // door', '', '\t\t/* far */', '\t\t[1.50, 1e3]', '\t],'],
    ...['', '\t// none yet', '\t"targets": [', '\t\t// soon', '\t]', '} // end', ''],
  ]);
});

test('a text with a syntax error is left alone', () => {
  expect(reformat('{ "sites": [[0, 0] [1, 1]] }')).toBeUndefined();
});

test('with comments anywhere, no value or comment is lost, and a second pass changes nothing', () => {
  const tokens =
    '{ "floorplan" : { "outline" : [ [ 0 , 0 ] , [ 1 , 0 ] , [ 1 , 1 ] , ] } , "a" : "//" , "b" : { } , "placement" : [ { "at" : [ -1 , 2 ] } ] }'.split(
      ' ',
    );
  const gap = fc.constantFrom('', '', '', '', ' ', '\n', '\n\n', '// c#\n', '\n// c#\n', '/* c# */', '/* c#\n */');
  const gaps = fc.array(gap, { minLength: tokens.length + 1, maxLength: tokens.length + 1 });
  const check = (between) => {
    const text = between.map((space, i) => space.replace('#', i) + (tokens[i] ?? '')).join('');
    const [formatted, errors] = [reformat(text), []];
    expect([parse(formatted, errors), errors]).toEqual([parse(text), []]);
    expect(formatted.match(/c\d+/g)?.sort()).toEqual(text.match(/c\d+/g)?.sort());
    expect(reformat(formatted)).toBe(formatted);
  };
  fc.assert(fc.property(gaps, check), { seed: 1, numRuns: 300 });
});
