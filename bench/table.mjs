// Markdown tables, printed a row at a time.
const fixed = (key, digits) => (result) => result[key]?.toFixed(digits);

export const COLUMNS = {
  targets: ({ targets }) => (targets?.total ?? targets)?.toLocaleString('en'),
  sensors: ({ sensors }) => sensors,
  cost: ({ cost }) => cost,
  bound: ({ lowerBound }) => lowerBound,
  'bound, %': ({ lowerBound, cost }) => lowerBound && ((100 * lowerBound) / cost).toFixed(0),
  uncovered: ({ targets }) => targets?.uncovered,
  uncoverable: ({ targets }) => targets?.uncoverable,
  'first layout, s': fixed('first', 2),
  'best layout, s': fixed('best', 2),
  'in all, s': fixed('total', 2),
  'after Ctrl-C, s': ({ wait, total }) => wait?.toFixed(2) ?? (total && 'had ended'),
  'median ms': fixed('ms', 0),
  'peak MB': fixed('megabytes', 0),
};

export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function heading(title, ...columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

/** Prints the head, and gives the function that prints a result under it. `columns` are keys of `COLUMNS`. */
export function table(title, labels, columns) {
  heading(title, ...labels, ...columns);
  return (names, result) => {
    row(...names, ...columns.map((column, i) => (i === 0 && result.failure) || (COLUMNS[column](result) ?? '')));
    return result;
  };
}
