// Random JSON, laid out in every way that people and programs do.
import fc from 'fast-check';

const KEYS = ['id', 'at', 'grid', 'spacing', 'sites', 'holes', 'a/b', 'é "//"'];

export const values = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(0, -1.5, 1e21, true, null, 'A', '/* ], */', '\\', '😀'),
    fc.tuple(fc.nat(9), fc.nat(9)),
    fc.array(tie('value'), { maxLength: 5 }),
    tie('object'),
  ),
  object: fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { maxKeys: 4, noNullPrototype: true }),
}));

const GAPS = ['', '', '', ' ', ' ', '\n', '\n  ', '\n\n\t', ' // #, ]\n', '/* # " */', '\n  // #\n  ', ' /* #\n// */ '];

export const layouts = fc.record({
  choices: fc.array(fc.nat(GAPS.length - 1), { minLength: 7, maxLength: 40 }),
  lineEnd: fc.constantFrom('\n', '\r\n'),
  strict: fc.boolean(),
});

/** Unless it is `strict`, the text has numbered comments and some trailing commas. */
export function layOut(value, { choices, lineEnd, strict }) {
  let count = 0;
  const choose = () => choices[count++ % choices.length];
  const gap = () => GAPS[choose() % (strict ? 8 : GAPS.length)].replace('#', `note${count}.`).replaceAll('\n', lineEnd);
  const write = (part) => {
    if (typeof part !== 'object' || part === null) return JSON.stringify(part);
    const list = Array.isArray(part);
    const items = Object.entries(part).map(
      ([key, item]) => gap() + (list ? '' : `${JSON.stringify(key)}${gap()}:${gap()}`) + write(item) + gap(),
    );
    const trailing = !strict && items.length > 0 && choose() % 3 === 0 ? ',' : '';
    return (list ? '[' : '{') + items.join(',') + trailing + gap() + (list ? ']' : '}');
  };
  return gap() + write(value) + gap() + lineEnd;
}

export const pathsIn = (value, path = []) => [
  path,
  ...Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, item]) =>
    pathsIn(item, [...path, Array.isArray(value) ? Number(key) : key]),
  ),
];
