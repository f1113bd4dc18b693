import { shortened } from '../../../drawing/labels';

const LONGEST_FOOT = 80;

/** Pages come apart on site, so each says what it belongs to. All but plain letters are escaped. */
export function pageFoot(names: (string | undefined)[]): string {
  const text = shortened([...new Set(names)].filter(Boolean).join(': '), LONGEST_FOOT);
  const escaped = text.replace(/[^\w ]/gu, (letter) => `\\${letter.codePointAt(0)?.toString(16)} `);
  return `@page { @bottom-left { content: '${escaped}'; color: #5b6675; font: 9pt system-ui, sans-serif; } }\n`;
}

export const STYLE = `
:root { color-scheme: light; --ink: #1c2430; --soft: #5b6675; --line: #d9dee5; --accent: #0b5cad; }
* { box-sizing: border-box; }
body { margin: 0; background: #eef1f5; color: var(--ink); font: 14px/1.5 system-ui, 'Segoe UI', Roboto, Arial, sans-serif; }
main { max-width: 960px; margin: 32px auto; padding: 48px 56px; background: #fff; box-shadow: 0 1px 4px #0002; }
.kind { margin: 0; color: var(--accent); font-size: 12px; font-weight: 600; letter-spacing: 0.08em; text-transform: uppercase; }
h1 { margin: 2px 0 8px; font-size: 30px; line-height: 1.2; overflow-wrap: anywhere; }
h2 { margin: 0 0 10px; padding-bottom: 4px; border-bottom: 2px solid var(--ink); font-size: 17px; break-after: avoid; }
h3 { margin: 14px 0 2px; font-size: 14px; overflow-wrap: anywhere; break-after: avoid; }
p, ul { margin: 6px 0; }
ul { padding-left: 20px; }
section { margin-top: 30px; }
.whole { break-inside: avoid; }
.lead { font-size: 16px; }
.note { color: var(--soft); font-size: 12px; }
.flag { padding: 8px 12px; border: 2px solid #b3261e; border-radius: 6px; color: #b3261e; font-weight: 600; }
article { margin-top: 60px; }
dl { display: flex; flex-wrap: wrap; }
dt { color: var(--soft); font-size: 12px; white-space: nowrap; }
dd { margin: 0; font-weight: 600; }
.figures { gap: 10px; margin: 20px 0 10px; }
.figures div { flex: 1 1 110px; padding: 10px 14px; border: 1px solid var(--line); border-radius: 6px; }
.figures dd { font-size: 22px; white-space: nowrap; }
.title-block { margin: 12px 0; border: solid var(--ink); border-width: 1px 0 0 1px; }
.title-block div { flex: 1 1 auto; padding: 4px 10px; border: solid var(--ink); border-width: 0 1px 1px 0; overflow-wrap: anywhere; }
svg { display: block; width: 100%; height: auto; }
svg.hidden { position: absolute; width: 0; height: 0; }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 10px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; overflow-wrap: break-word; }
th { color: var(--soft); font-size: 12px; font-weight: 600; }
tr { break-inside: avoid; }
tfoot { display: table-row-group; font-weight: 600; }
tfoot td { border-bottom: 0; }
.number { text-align: right; }
.number, .short { white-space: nowrap; }
.tick { display: inline-block; width: 12px; height: 12px; border: 1px solid var(--soft); border-radius: 2px; vertical-align: -1px; }
@page { margin: 16mm; @bottom-right { content: counter(page) ' of ' counter(pages); color: #5b6675; font: 9pt system-ui, sans-serif; } }
@media (max-width: 700px) { main { margin: 0; padding: 20px; } }
@media print {
  body { background: none; font-size: 12px; }
  main { max-width: none; margin: 0; padding: 0 1px; box-shadow: none; }
  table { font-size: 11px; }
  th, td { padding: 3px 5px; }
  section { margin-top: 20px; }
  article, .page { margin-top: 0; break-before: page; }
  svg { max-height: 140mm; }
  .sheet svg { max-height: 217mm; }
}
`;
