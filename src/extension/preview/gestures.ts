// Turns the page's gestures into edits of the text. It knows nothing of VS Code, so browser tests run it too.
import { findNodeAtLocation } from 'jsonc-parser';
import type { Change } from '../../drawing/messages';
import { appendValues, applyEdits, editsBetween, removeValue, setValue, type TextEdit } from '../../plan/edit';
import { parseText } from '../../plan/locate';
import { printInline } from '../../plan/print';
import type { JsonPath } from '../../plan/problem';

function nodeAt(text: string, path: JsonPath): ReturnType<typeof findNodeAtLocation> {
  const root = parseText(text);
  return root && findNodeAtLocation(root, path);
}

/** The new item is set off from the next as that one was from what came before it. */
function insertBefore(text: string, path: JsonPath, value: unknown): TextEdit[] {
  const next = nodeAt(text, path);
  if (!next) return appendValues(text, path.slice(0, -1), [value]);
  const lineStart = text.lastIndexOf('\n', next.offset) + 1;
  const indent = text.slice(lineStart, next.offset);
  const gap = indent.trim() === '' ? `${text[lineStart - 2] === '\r' ? '\r' : ''}\n${indent}` : ' ';
  return [{ offset: next.offset, length: 0, content: `${printInline(value)},${gap}` }];
}

const isObstacle = (path: JsonPath): boolean => path[0] === 'floorplan';

function amend(text: string, path: JsonPath, fields: Record<string, unknown>): string {
  const node = nodeAt(text, path);
  const keys = Object.keys(fields).filter((key) => fields[key] !== null);
  if (node?.type === 'array') {
    if (keys.every((key) => key === 'at')) return fields.at ? applyEdits(text, setValue(text, path, fields.at)) : text;
    const bare = text.slice(node.offset, node.offset + node.length);
    const content = `{ "${isObstacle(path) ? 'points' : 'at'}": ${bare} }`;
    text = applyEdits(text, [{ offset: node.offset, length: node.length, content }]);
  }
  for (const [key, value] of Object.entries(fields)) {
    text = applyEdits(text, value === null ? removeValue(text, [...path, key]) : setValue(text, [...path, key], value));
  }
  return text;
}

function applyChange(text: string, change: Change): string {
  switch (change.kind) {
    case 'set':
      return applyEdits(text, setValue(text, change.path, change.value));
    case 'append':
      return applyEdits(text, appendValues(text, change.path, [change.value]));
    case 'insert':
      return applyEdits(text, insertBefore(text, change.path, change.value));
    case 'remove':
      return applyEdits(text, removeValue(text, change.path));
    case 'amend':
      return amend(text, change.path, change.fields);
  }
}

export const editsFor = (text: string, changes: Change[]): TextEdit[] =>
  editsBetween(text, changes.reduce(applyChange, text));

/**
 * Decides whether a gesture still means what it did. The page runs a little behind the text, so a quick second gesture
 * is made on an older version. It is good if only gestures came between, and none of them renumbered a list.
 */
export class GestureGate {
  private run = { from: -1, to: -1 };

  admits(madeOn: number, current: number): boolean {
    return madeOn === current || (current === this.run.to && madeOn >= this.run.from);
  }

  /** Tells of a gesture that took the document from one version to another. */
  applied(changes: Change[], before: number, after: number): void {
    // Amending a bare wall moves its corners under `points`.
    const renumbers = changes.some(
      ({ kind, path }) => kind === 'remove' || kind === 'insert' || (kind === 'amend' && isObstacle(path)),
    );
    this.run = { from: renumbers ? after : before === this.run.to ? this.run.from : before, to: after };
  }
}
