// The scale that a sheet's text gives.
import { formatList } from '../../../plan/words';

const INCH = String.raw`\s*(?:"|''|in(?:ch(?:es)?)?\b\.?)`;
const FOOT = String.raw`\s*(?:'|f(?:ee|oo)?t\b)`;
const IS = String.raw`\s*(?:=|:|to|is|equals)\s*`;
const SCALE_WORD = /scale|ma(ss|ß)stab|[eé]chelle|escala|scala|schaal|skala|m[aå]lestok|масштаб|比例|縮尺|\bM\s*1\s*:/i;

/** The ratios that plans are drawn at. Any other needs the word "scale" beside it, or is a time or a slope. */
const USUAL = [20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 1000];
const RATIOS = { least: 10, most: 2500 };

const FORMS: [pattern: RegExp, ratio: (numbers: number[], line: string) => number][] = [
  [
    new RegExp(
      String.raw`(?<![\d./]|\b[1-3][ -](?=\d\s*/2))(\d+(?:\.\d+)?)(?:\s*/\s*(\d+))?${INCH}${IS}(\d+)${FOOT}`,
      'gi',
    ),
    // One side of a scale is 1. Otherwise it is a remark on some length.
    ([inches, parts = 1, feet]) => (feet === 1 || inches === 1 ? (12 * feet * parts) / inches : NaN),
  ],
  [/(?<![\d.])1\s*cm\s*=\s*(\d+(?:\.\d+)?)\s*m\b/gi, ([metres]) => 100 * metres],
  [
    /(?<![\d.,:/])1\s*:\s*(\d{2,4})(?![\d:]|[.,]\d|\s*[ap]\.?m\b)/gi,
    ([ratio], line) => (USUAL.includes(ratio) || SCALE_WORD.test(line) ? ratio : NaN),
  ],
  [
    /(?<![\d.,/])1\s*\/\s*(\d{2,4})(?![\d/]|\s*(?:"|''|in))/gi,
    ([ratio], line) => (SCALE_WORD.test(line) ? ratio : NaN),
  ],
];

/** The longer side of A0, in points. Each next size is smaller by √2. */
const A0 = 3370.4;
const paperSize = (side: number): number => 2 * Math.log2(A0 / side);

/** Points. A4 and Letter are shorter. */
const OFFICE_PAPER = 850;

export interface SheetScale {
  ratio?: number;
  notes: string[];
  warnings: string[];
}

/** `side` is the page's longer side, in points. `isFramed` tells a drawing sheet from a plain page. */
export function scaleInText(lines: string[], side: number, isFramed = false): SheetScale {
  const votes = new Map<number, number>();
  let paper: number | undefined;
  for (const written of lines) {
    const line = written
      .slice(0, 200)
      .normalize('NFKC')
      .replace(/[”“]|′′/g, '"')
      .replace(/[’′]/g, "'")
      .replaceAll('⁄', '/');
    for (const [pattern, ratioOf] of FORMS) {
      for (const match of line.matchAll(pattern)) {
        const ratio = ratioOf(
          match.slice(1).map((digits) => Number(digits ?? 1)),
          line,
        );
        if (!(ratio >= RATIOS.least && ratio <= RATIOS.most)) continue;
        votes.set(ratio, (votes.get(ratio) ?? 0) + (SCALE_WORD.test(line) ? 2 : 1));
        const size = /^\s*(?:@|at|on|\()\s*A([0-4])\b/i.exec(line.slice(match.index + match[0].length));
        if (size && votes.size === 1) paper = Number(size[1]);
      }
    }
  }
  const ratios = [...votes].sort((a, b) => b[1] - a[1]).map(([ratio]) => ratio);
  if (ratios.length === 0) return { notes: [], warnings: [] };
  const named = ratios.map((ratio) => `1:${Number(ratio.toFixed(1))}`);
  const steps = paper === undefined || ratios.length > 1 ? 0 : paperSize(side) - paper;
  const isResized = Math.abs(steps) > 0.5 && Math.abs(steps - Math.round(steps)) < 0.05;
  const resized = isResized ? ` It is for A${paper}, and was fitted to this A${Math.round(paperSize(side))} page.` : '';
  const warnings = [
    ratios.length > 1 &&
      `The sheet names the scales ${formatList(named)}, and the first was taken. Check the floor's size.`,
    paper === undefined &&
      side < OFFICE_PAPER &&
      isFramed &&
      "This page is of office paper, and a drawing sheet is often shrunk to that, which makes its scale wrong. Check the floor's size.",
  ];
  return {
    ratio: ratios[0] * (isResized ? Math.SQRT2 ** Math.round(steps) : 1),
    notes: [`The sheet's text gives the scale ${named[0]}.${resized}`],
    warnings: warnings.filter((warning) => warning !== false),
  };
}
