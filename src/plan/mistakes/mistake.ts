import type { Fix, JsonPath, Problem } from '../problem';
import { formatNumber } from '../words';

/** Mistakes of one kind that are reported. Past this they are mostly one mistake, made by a program. */
const MOST_OF_A_KIND = 100;

export const error = (code: string, message: string, path: JsonPath, fix?: Fix): Problem => ({
  severity: 'error',
  code,
  message,
  path,
  ...(fix && { fixes: [fix] }),
});

export const warning = (...args: Parameters<typeof error>): Problem => ({ ...error(...args), severity: 'warning' });

export const onKey = (problem: Problem): Problem => ({ ...problem, onKey: true });

export function changeTo(path: JsonPath, value: unknown): Fix {
  return { kind: 'set', title: `Change to ${JSON.stringify(value).replaceAll(',', ', ')}`, path, value };
}

/** The first of each code. The last one kept counts the rest. */
export function firstOfEachKind<T extends Problem>(problems: Iterable<T>): T[] {
  const kept: T[] = [];
  const kinds = new Map<string, { count: number; last: T }>();
  for (const problem of problems) {
    const kind = kinds.get(problem.code) ?? { count: 0, last: problem };
    kinds.set(problem.code, kind);
    if (++kind.count <= MOST_OF_A_KIND) kept.push((kind.last = problem));
  }
  for (const { count, last } of kinds.values()) {
    if (count > MOST_OF_A_KIND)
      last.message += ` (${formatNumber(count - MOST_OF_A_KIND)} more like this are not shown.)`;
  }
  return kept;
}
