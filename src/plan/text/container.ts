// A written list or object, cut into its items and the space and comments around them, so that items can come and go.
import type { Node } from 'jsonc-parser';
import { LINE_WIDTH, type TextPlace } from '../print';
import { textOf } from './tree';

interface Slot {
  /** From the end of the line before. */
  lead: string;
  body: string;
  beforeComma: string;
  /** The rest of the line, when no other item follows on it. */
  tail: string;
}

/** An item of the new text: an old one, perhaps with a new body, or a new one. */
export type Item = { index: number; body?: string } | { index?: undefined; body: string };

const TRIVIA = /\/\/[^\r\n]*|\/\*[^]*?\*\/|[,\r\n]/g;
const hasBreak = (text: string): boolean => /[\r\n]/.test(text);
const startsLine = (trivia: string): boolean => /^[\r\n]/.test(trivia);
const endsInLineComment = (trivia: string): boolean =>
  trivia.includes('//') && [...trivia.matchAll(TRIVIA)].at(-1)?.[0].startsWith('//') === true;

/** Cuts what lies between two items at its comma, and at the first line end after that. */
function cutGap(gap: string): { beforeComma: string; comma: boolean; tail: string; lead: string } {
  const tokens = [...gap.matchAll(TRIVIA)];
  const comma = tokens.find(([token]) => token === ',')?.index ?? -1;
  const lineEnd = tokens.find((token) => token.index > comma && startsLine(token[0]))?.index ?? comma + 1;
  return {
    beforeComma: gap.slice(0, Math.max(comma, 0)),
    comma: comma >= 0,
    tail: gap.slice(comma + 1, lineEnd),
    lead: gap.slice(lineEnd),
  };
}

export function indentAt(text: string, offset: number): string {
  const start = Math.max(text.lastIndexOf('\n', offset), 0);
  const line = text.slice(start, offset);
  return /^[ \t]*/.exec(line.slice(Math.max(line.lastIndexOf('\r'), line.lastIndexOf('\n')) + 1))?.[0] ?? '';
}

export class Container {
  /** Where the items go, when each has a line. */
  readonly inner: TextPlace;
  private readonly slots: Slot[] = [];
  private readonly opening: string;
  private readonly closing: string;
  private readonly trailingComma: boolean;
  private readonly hasLines: boolean;

  constructor(
    text: string,
    private readonly node: Node,
    private readonly place: TextPlace,
  ) {
    const children = node.children ?? [];
    const startOf = (i: number): number => children[i]?.offset ?? node.offset + node.length - 1;
    let gap = cutGap(text.slice(node.offset + 1, startOf(0)));
    this.opening = gap.tail;
    for (const [i, child] of children.entries()) {
      const { lead } = gap;
      gap = cutGap(text.slice(child.offset + child.length, startOf(i + 1)));
      this.slots.push({ lead, body: textOf(text, child), beforeComma: gap.beforeComma, tail: gap.tail });
    }
    this.closing = gap.lead;
    this.trailingComma = gap.comma;
    const lead = this.slots.findLast((slot) => startsLine(slot.lead))?.lead;
    this.hasLines = lead !== undefined || (children.length === 0 && startsLine(this.closing));
    const indent = lead === undefined ? place.indent + place.style.step : indentAt(lead, lead.length);
    this.inner = { ...place, indent };
  }

  /** Every item as it is. */
  items(): Item[] {
    return this.slots.map((_, index) => ({ index }));
  }

  /** Where an old item stands. */
  placeOf(index: number): TextPlace {
    return this.hasLines || startsLine(this.slots[index].lead) ? this.inner : this.place;
  }

  /** The text with these items, the old ones in their old order. No comment between the old items is lost. */
  print(items: Item[], oneALine = false): string {
    const { style, indent } = this.place;
    const newLine = style.lineEnd + this.inner.indent;
    const added = items.flatMap(({ index, body }) => (index === undefined ? [body] : []));
    const width = added.reduce((sum, body) => sum + body.length + 2, indent.length + this.node.length);
    // An entry of a list keeps to its one line, however long.
    const isEntry = this.node.type === 'object' && this.node.parent?.type === 'array';
    const overflows = added.some(hasBreak) || (added.length > 0 && width > LINE_WIDTH && !isEntry);
    const spread = overflows || (oneALine && items.length > 0);
    const padding = this.slots[0]?.lead ?? (this.node.type === 'object' ? ' ' : '');

    let printed = this.opening;
    let inComment = endsInLineComment(printed);
    const write = (trivia: string, lineStart = newLine): void => {
      printed += inComment && !startsLine(trivia) ? lineStart + trivia.trimStart() : trivia;
      inComment = endsInLineComment(trivia);
    };
    let next = 0;
    /** Drops the old items before `index`, all but their comments. True if one of them began a line. */
    const dropUpTo = (index: number): boolean => {
      const dropped = this.slots.slice(next, index);
      for (const { lead, beforeComma, tail } of dropped) {
        const comments = (lead + (beforeComma + tail).trimStart()).trimEnd();
        if (comments) write(comments);
      }
      next = index;
      return dropped.some((slot) => startsLine(slot.lead));
    };

    items.forEach(({ index, body }, n) => {
      const beganLine = dropUpTo(index ?? items[n + 1]?.index ?? next);
      const old = index === undefined ? undefined : this.slots[next++];
      const ownLine = old ? oneALine || beganLine : spread || this.hasLines;
      const lead = old?.lead ?? '';
      if (startsLine(lead) || (old && !ownLine && (n === 0) === (index === 0))) write(lead);
      else write((ownLine ? newLine : n > 0 ? ' ' : padding.trim() ? '' : padding) + lead.trimStart());
      const comma = n < items.length - 1 || this.trailingComma ? ',' : '';
      printed += (body ?? old?.body) + (old?.beforeComma ?? '') + comma;
      inComment = false;
      write(old?.tail ?? '');
    });
    dropUpTo(this.slots.length);

    const lastLine = style.lineEnd + indent;
    const closing = this.slots.length === 0 && !this.closing ? padding : this.closing;
    write(spread && !this.hasLines && !hasBreak(closing) ? closing.trimEnd() + lastLine : closing, lastLine);
    const inside = printed.trim() ? printed : '';
    return this.node.type === 'object' ? `{${inside}}` : `[${inside}]`;
  }
}
