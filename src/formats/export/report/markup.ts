// Markup is only ever made here, so whatever else goes into a page is escaped and stays text.
import { escapeXml } from '../../../drawing/escape';

export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | false | undefined | Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(render).join('');
  return escapeXml(content || '');
}

/** A tag for template strings that escapes each value but those that are already `Markup`. */
export const markup = (pieces: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(pieces.map((piece, i) => piece + render(values[i])).join(''));

export interface Column {
  title: string;
  /** `number` aligns right, and `short` never wraps. */
  kind?: 'number' | 'short';
}

export function table(columns: Column[], rows: Content[][], total?: Content[]): Markup {
  const classOf = (i: number): Content => columns[i].kind && markup` class="${columns[i].kind}"`;
  const line = (cells: Content[]): Markup =>
    markup`<tr>${cells.map((cell, i) => markup`<td${classOf(i)}>${cell}</td>`)}</tr>\n`;
  return markup`<table>
<thead><tr>${columns.map(({ title }, i) => markup`<th scope="col"${classOf(i)}>${title}</th>`)}</tr></thead>
<tbody>\n${rows.map(line)}</tbody>${total && markup`<tfoot>${line(total)}</tfoot>`}
</table>`;
}

/** In print, a `whole` section stays on one page, a `long` one runs on, and a `page` starts a new one. */
export const section = (title: string, body: Content, flow: 'whole' | 'long' | 'page' = 'whole'): Markup =>
  markup`<section class="${flow}">\n<h2>${title}</h2>\n${body}\n</section>\n`;
