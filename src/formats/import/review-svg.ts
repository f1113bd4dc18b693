// A review as a picture: the source in grey, the floor over it, and a mark at each doubt.
import { escapeXml } from '../../drawing/escape';
import { longerSide } from '../../geometry/box';
import { round, type Box, type Point } from '../../geometry/point';
import { shapesOf } from '../../plan/entries';
import type { Review } from './review';

/** Pixels. */
const [SIDE, MARGIN, LINE] = [1400, 70, 20];
const CAPTION_LETTERS = 7;
const COLOUR = { taken: '#222', left: '#aaa', floor: '#2a9d5c', wall: '#1565d8', glass: '#00b8d4', doubt: '#e0400a' };

/** Takes the plan's metres to pixels. */
interface Frame {
  box: Box;
  scale: number;
  at: (point: Point) => Point;
}

function frameOf(box: Box, margin: number): Frame {
  const scale = SIDE / (longerSide(box) || 1);
  return {
    box,
    scale,
    at: ([x, y]) => [round(margin + (x - box.minX) * scale, 1), round(margin + (box.maxY - y) * scale, 1)],
  };
}

const pathOf = ({ at }: Frame, paths: Point[][], style: string, end = ''): string =>
  paths.length > 0 ? `<path d="${paths.map((path) => `M${path.map(at).join(' ')}${end}`).join('')}" ${style}/>` : '';

const textOf = ([x, y]: Point, text: string, style = ''): string =>
  `<text x="${x}" y="${y}" ${style}>${escapeXml(text)}</text>`;

function source(frame: Frame, { backdrop, layers, labels }: Review): string[] {
  const picture = (): string[] => {
    if (!backdrop) return [];
    const { minX, minY, maxX, maxY } = backdrop.box;
    const [[left, top], [right, bottom]] = [frame.at([minX, maxY]), frame.at([maxX, minY])];
    const data = `data:${backdrop.type};base64,${Buffer.from(backdrop.bytes).toString('base64')}`;
    return [
      `<image x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" opacity="0.6" preserveAspectRatio="none" href="${data}"/>`,
    ];
  };
  const drawn = (backdrop ? [] : layers).toSorted((a, b) => Number(a.taken) - Number(b.taken));
  return [
    ...picture(),
    ...drawn.flatMap(({ taken, lines, fills }) => {
      const colour = taken ? COLOUR.taken : COLOUR.left;
      const style = `stroke="${colour}" stroke-width="0.7"`;
      return [
        ...fills.map((rings) =>
          pathOf(frame, rings, `${style} fill="${colour}" fill-opacity="0.25" fill-rule="evenodd"`),
        ),
        pathOf(frame, lines, `${style} fill="none"`),
      ];
    }),
    ...labels.map(({ text, at, size, angle }) => {
      const turn = angle ? ` transform="rotate(${round(-angle, 1)} ${frame.at(at).join(' ')})"` : '';
      return textOf(frame.at(at), text, `font-size="${round(size * frame.scale, 1)}" fill="#777"${turn}`);
    }),
  ];
}

function result(frame: Frame, { floor, parts }: Review): string[] {
  const { outline, holes, walls } = shapesOf(floor?.floorplan);
  const colourOf = (material?: string): string => (material === 'glass' ? COLOUR.glass : COLOUR.wall);
  const marks = (floor?.doubts ?? []).flatMap(({ at = [] }) => at.map(frame.at));
  return [
    pathOf(
      frame,
      outline ? [outline] : [],
      `fill="${COLOUR.floor}" fill-opacity="0.13" stroke="${COLOUR.floor}" stroke-width="2"`,
      'Z',
    ),
    pathOf(frame, floor?.outdoors ?? [], 'fill="#fff" fill-opacity="0.7"', 'Z'),
    ...holes.map(({ points, material }) =>
      pathOf(frame, [points], `fill="${colourOf(material)}" fill-opacity="0.65"`, 'Z'),
    ),
    ...walls.map(({ points, material }) =>
      pathOf(frame, [points], `fill="none" stroke="${colourOf(material)}" stroke-width="2.5" stroke-opacity="0.75"`),
    ),
    ...marks.map(
      ([x, y]) => `<circle cx="${x}" cy="${y}" r="7" fill="none" stroke="${COLOUR.doubt}" stroke-width="2.5"/>`,
    ),
    ...parts.map(({ minX, maxY }, i) => {
      const [x, y] = frame.at([minX, maxY]);
      return textOf([x, y - 6], `Part ${i + 1}`, `font-size="16" font-weight="bold" fill="${COLOUR.doubt}"`);
    }),
  ];
}

/** In the drawing's own units, as the choices are. */
function rulers({ box, at }: Frame, metresPerUnit: number): string[] {
  const rough = longerSide(box) / metresPerUnit / 20;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((each) => each * decade >= rough) ?? 10);
  const ticks = (least: number, most: number): number[] => {
    const first = Math.ceil(least / metresPerUnit / step);
    const length = Math.floor(most / metresPerUnit / step) - first + 1 || 0;
    return Array.from({ length }, (_, i) => Number(((first + i) * step).toPrecision(12)));
  };
  const tick = (from: Point, to: Point): string => `<path d="M${from.join()} ${to.join()}" stroke="#555"/>`;
  return [
    ...ticks(box.minX, box.maxX).flatMap((value) => {
      const [x] = at([value * metresPerUnit, 0]);
      return [tick([x, 22], [x, 32]), textOf([x, 17], String(value), 'text-anchor="middle" font-size="11"')];
    }),
    ...ticks(box.minY, box.maxY).flatMap((value) => {
      const [, y] = at([0, value * metresPerUnit]);
      return [tick([2, y], [MARGIN - 20, y]), textOf([2, y - 3], String(value), 'font-size="11"')];
    }),
  ];
}

const wrapped = (text: string, letters: number): string[] =>
  text.match(new RegExp(`\\S.{0,${letters}}(?=\\s|$)|\\S+`, 'g')) ?? [];

const page = (width: number, height: number, body: string[]): string =>
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13">`,
    ...body.filter(Boolean),
    '</svg>\n',
  ].join('\n');

export function reviewSvg(review: Review): string {
  const { box = { minX: 0, minY: 0, maxX: 1, maxY: 1 }, floor, error } = review;
  const frame = frameOf(box, MARGIN);
  const [right, bottom] = frame.at([box.maxX, box.minY]);
  const width = Math.ceil(Math.max(right + MARGIN, SIDE / 2));
  const key =
    "Green is floor, blue is wall, and grey was left out. Rings mark doubts. The rulers are in the drawing's own units.";
  const captions = [error ?? floor?.summary, key, floor?.doubt?.reason, ...(floor?.warnings ?? [])].flatMap(
    (text = '', i) =>
      wrapped(text, Math.floor((width - 2 * MARGIN) / CAPTION_LETTERS)).map((line) => ({ line, isDoubt: i > 1 })),
  );
  const height = Math.ceil(bottom + LINE * (captions.length + 2));
  return page(width, height, [
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...source(frame, review),
    ...result(frame, review),
    ...rulers(frame, review.metresPerUnit),
    ...captions.map(({ line, isDoubt }, i) =>
      textOf([MARGIN, bottom + LINE * (i + 2)], line, `fill="${isDoubt ? COLOUR.doubt : COLOUR.taken}"`),
    ),
  ]);
}
