// Lays a text out as `printPlan` would. Comments, blank lines, the order of keys and the spelling of values stay.
import { createScanner } from 'jsonc-parser';
import { fill, LINE_WIDTH, ONE_A_LINE, PLAIN_STYLE, type Style } from '../print';
import { parse } from './tree';

/** A value as written, with the comments about it. An empty string among comments is a blank line. */
interface Written {
  /** With its quotes. */
  key?: string;
  /** The whole of a plain value, or the opening bracket. */
  token: string;
  items?: Written[];
  above: string[];
  beside: string[];
  /** Comments after the opening bracket on its line, and those before the closing one. */
  head: string[];
  foot: string[];
}

const CLOSING: Partial<Record<string, string>> = { '[': ']', '{': '}' };

const written = (token: string): Written => ({ token, above: [], beside: [], head: [], foot: [] });

/** The text is sound. What is given holds its one value, and the comments around that. */
function read(text: string): Written {
  const top: Written = { ...written(''), items: [] };
  const open = [top];
  let above: string[] = [];
  let key: string | undefined;
  let [end, lineEnds] = [0, 0];
  const tokens = createScanner(text, false);
  for (tokens.scan(); end < text.length; tokens.scan()) {
    end = tokens.getPosition();
    const token = text.slice(tokens.getTokenOffset(), end);
    if (/^[\r\n]/.test(token)) lineEnds++;
    if (/^[\s,:]/.test(token)) continue;
    const parent = open[open.length - 1];
    const last = parent.items?.at(-1);
    if (lineEnds > 1 && key === undefined && (last || above.length > 0)) above.push('');

    if (token[0] === '/') {
      const endsLine = token[1] === '/' || /^[\t ,]*([\r\n\]}]|\/\/|$)/.test(text.slice(end, end + LINE_WIDTH));
      const trails = endsLine && lineEnds === 0 && above.length === 0 && key === undefined && (last || parent !== top);
      (trails ? (last?.beside ?? parent.head) : above).push(token.trimEnd());
    } else if (token === ']' || token === '}') {
      parent.foot = above;
      above = [];
      open.pop();
    } else if (parent.token === '{' && key === undefined) {
      key = token;
    } else {
      const value: Written = { ...written(token), key, above, items: CLOSING[token] ? [] : undefined };
      parent.items?.push(value);
      if (value.items) open.push(value);
      [above, key] = [[], undefined];
    }
    lineEnds = 0;
  }
  return { ...top, foot: above };
}

const labelOf = ({ key }: Written): string => (key === undefined ? '' : `${key}: `);
const nameOf = ({ key }: Written): string => (key === undefined ? '' : JSON.parse(key));
const isPoint = ({ token, items }: Written): boolean => token === '[' && /^[-\d]/.test(items?.[0]?.token ?? '');
const isRemarked = ({ above, beside }: Written): boolean => above.some(Boolean) || beside.length > 0;

const holdsComments = ({ head, foot, items = [] }: Written): boolean =>
  head.length > 0 || foot.some(Boolean) || items.some((item) => isRemarked(item) || holdsComments(item));

function inline({ token, items }: Written): string {
  if (!items) return token;
  const inside = items.map((item) => labelOf(item) + inline(item)).join(', ');
  return token === '[' ? `[${inside}]` : inside === '' ? '{}' : `{ ${inside} }`;
}

const takesLines = (value: Written): boolean =>
  ONE_A_LINE.has(nameOf(value)) && (value.items ?? []).some((item) => item.items);

/** The lines of a container's items, each without its indentation. */
function itemLines(value: Written, indent: string, style: Style): string[] {
  const { items = [] } = value;
  const fills = value.token === '[' && !takesLines(value);
  const isPlainCorner = (item: Written): boolean => isPoint(item) && !isRemarked(item) && !holdsComments(item);
  const corners = fills && items.every(isPoint);
  const lines: string[] = [];
  for (let at = 0; at < items.length;) {
    const item = items[at++];
    lines.push(...item.above);
    if (corners && !holdsComments(item) && item.beside.length === 0) {
      const run = [item];
      while (at < items.length && isPlainCorner(items[at])) run.push(items[at++]);
      const filled = fill(run.map(inline), LINE_WIDTH - indent.length);
      filled.forEach((line, i) => lines.push(i < filled.length - 1 || at < items.length ? `${line},` : line));
    } else {
      const isSensor = nameOf(value) === 'placement' && !holdsComments(item);
      const body = isSensor ? inline(item) : print(item, indent, style);
      lines.push([labelOf(item) + body + (at < items.length ? ',' : ''), ...item.beside].join(' '));
    }
  }
  return lines;
}

const footLines = ({ foot }: Written): string[] => (foot.at(-1) === '' ? foot.slice(0, -1) : foot);

function block(value: Written, indent: string, style: Style): string {
  const inner = indent + style.step;
  const lines = [...itemLines(value, inner, style), ...footLines(value)].map((line) => line && inner + line);
  return [[value.token, ...value.head].join(' '), ...lines, indent + CLOSING[value.token]].join(style.lineEnd);
}

function print(value: Written, indent: string, style: Style): string {
  if (holdsComments(value) || takesLines(value)) return block(value, indent, style);
  const line = inline(value);
  const fits = indent.length + labelOf(value).length + line.length < LINE_WIDTH;
  return fits || !value.items?.length || isPoint(value) ? line : block(value, indent, style);
}

/** Undefined for a text that is not sound JSON, whose meaning a new layout could change. */
export function reformat(text: string, style = PLAIN_STYLE): string | undefined {
  if (!parse(text).root) return undefined;
  const top = read(text.replace(/^\ufeff/, ''));
  const lines = (top.items ?? []).flatMap((root) => [
    ...root.above,
    [root.items?.length ? block(root, '', style) : print(root, '', style), ...root.beside].join(' '),
  ]);
  return [...lines, ...footLines(top), ''].join(style.lineEnd);
}
