// What `solve --write` adds to a solve.
import type { Diagnostic, SolveOutput } from '../index';
import { applyEdits, setPlacement, type TextEdit } from '../plan/edit';
import { lineStarts, pathAt, positionsIn } from '../plan/locate';
import { BadInput } from './command';
import { writePlanText, type PlanFile } from './files';

/** `error` says why the file was left. A result is worth printing either way. */
export type Outcome = Omit<SolveOutput, 'written'> & { written: boolean; error?: string };

/** After a write, lines may have moved, and what was said of the old placement no longer holds. */
function follow({ text, root }: PlanFile, edits: TextEdit[], diagnostics: Diagnostic[]): Diagnostic[] {
  const starts = lineStarts(text);
  const positionOf = positionsIn(applyEdits(text, edits));
  return diagnostics.flatMap((diagnostic) => {
    const offset = starts[diagnostic.line - 1] + diagnostic.column - 1;
    if (pathAt(root, offset)[0] === 'placement') return [];
    const shift = edits
      .filter((edit) => edit.offset + edit.length <= offset)
      .reduce((sum, { content, length }) => sum + content.length - length, 0);
    return { ...diagnostic, ...positionOf(offset + shift) };
  });
}

export function writeResult(file: PlanFile, result: SolveOutput): Outcome {
  const edits = setPlacement(file.text, result.placement);
  try {
    writePlanText(file, applyEdits(file.text, edits));
  } catch (error) {
    if (error instanceof BadInput) return { ...result, error: error.message };
    throw error;
  }
  return { ...result, written: true, diagnostics: follow(file, edits, result.diagnostics) };
}
