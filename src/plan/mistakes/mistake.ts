import { printInline } from '../print';
import type { Fix, JsonPath, Problem } from '../problem';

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

export function changeTo(path: JsonPath, value: unknown): Extract<Fix, { kind: 'set' }> {
  return { kind: 'set', title: `Change to ${printInline(value)}`, path, value };
}

/** The first of each code. The last one kept tells of the rest. */
export function firstOfEachKind(problems: Iterable<Problem>): Problem[] {
  const kinds = new Map<string, Problem[]>();
  const cut = new Set<Problem>();
  for (const problem of problems) {
    const kept = kinds.get(problem.code);
    if (!kept) kinds.set(problem.code, [problem]);
    else if (kept.length < MOST_OF_A_KIND) kept.push(problem);
    else cut.add(kept[MOST_OF_A_KIND - 1]);
  }
  for (const last of cut) last.message += ` (Only the first ${MOST_OF_A_KIND} mistakes of this kind are shown.)`;
  return [...kinds.values()].flat();
}
