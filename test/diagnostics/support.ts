import { checkText } from '../../src/diagnostics/check';

export const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** A named point `distance` from the origin at a bearing in degrees. */
export const polar = (id, degrees, distance = 5, rest = {}) => ({
  id,
  at: [distance * Math.cos((degrees * Math.PI) / 180), distance * Math.sin((degrees * Math.PI) / 180)],
  ...rest,
});

/** Checks a plan with one entry a line. Each problem gains `marked`, the text that it underlines. */
export function check(plan) {
  const value = (item) =>
    Array.isArray(item) ? `[\n${item.map((entry) => JSON.stringify(entry)).join(',\n')}\n]` : JSON.stringify(item);
  const text = `{\n${Object.entries(plan)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `"${key}": ${value(item)}`)
    .join(',\n')}\n}`;
  const { problems, checked } = checkText(text);
  return {
    ...checked,
    problems: problems.map((problem) => ({
      ...problem,
      marked: text.slice(problem.offset, problem.offset + problem.length),
    })),
  };
}

export const codesOf = (plan) => check(plan).problems.map(({ severity, code }) => `${severity} ${code}`);

/** The plan after a quick fix. */
export function applyFix(plan, fix) {
  const changed = structuredClone(plan);
  const parent = fix.path.slice(0, -1).reduce((node, step) => (node[step] ??= {}), changed);
  if (fix.kind === 'append') parent[fix.path.at(-1)].push(...fix.values);
  else parent[fix.path.at(-1)] = fix.value;
  return changed;
}
