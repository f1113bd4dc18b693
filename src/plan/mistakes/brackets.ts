// A list of points with a pair of brackets too few or too many breaks the schema at every point, but is one mistake.
import type { JsonPath, Problem } from '../problem';
import { subjectOf } from './expected';
import { error } from './mistake';
import { schemaAt, type Schema } from './schema';

const EXAMPLES = ['[0, 0]', '[[0, 0], [4, 0], [4, 3]]', '[[[0, 0], [4, 0], [4, 3]]]'];

/** How many brackets open before the first number, or NaN if none comes. */
const depthOf = (value: unknown): number =>
  Array.isArray(value) ? 1 + depthOf(value[0]) : typeof value === 'number' ? 0 : NaN;

const depthWanted = ({ items, type }: Schema): number => (items ? 1 + depthWanted(items) : type === 'number' ? 0 : NaN);

export function bracketMistake(path: JsonPath, list: unknown[]): Problem | undefined {
  const schema = schemaAt(path);
  const [depth, wanted] = [depthOf(list), depthWanted(schema)];
  if (!depth || !wanted || depth === wanted || list.some((item) => depthOf(item) !== depth - 1)) return undefined;
  const few = depth < wanted;
  const message = `${subjectOf(path, schema)} has too ${few ? 'few' : 'many'} brackets. Its form is ${EXAMPLES[wanted - 1]}.`;
  const flat = depth === 1 && list.length !== 2;
  if (Math.abs(depth - wanted) > 1 || (few ? flat : list.length > 1)) return error('wrong-brackets', message, path);
  const title = few ? 'Add a pair of brackets' : 'Remove a pair of brackets';
  return error('wrong-brackets', message, path, { kind: 'set', title, path, value: few ? [list] : list[0] });
}
