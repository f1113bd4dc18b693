import { svgElement } from './dom';

const dot = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** On a square of 16: the lines, then any filled part. */
const ICONS = {
  select: ['M3.5 2v10.5l3-2.7 2 4.4 1.8-.8-2-4.3 4-.3z'],
  sensor: ['M8.5 3.5a6.4 6.4 0 0 1 0 9M11 1.5a9.2 9.2 0 0 1 0 13', dot(4.5, 8, 3)],
  site: ['M8 3l5 5-5 5-5-5z'],
  target: [`${dot(8, 8, 4.5)}M8 1v2.5M8 12.5V15M1 8h2.5M12.5 8H15`, dot(8, 8, 1.5)],
  outline: ['M1.5 2.5h8v5h5v6h-13z'],
  wall: ['M2.5 13.5v-6h11v-5', `${dot(2.5, 13.5, 1.6)}${dot(13.5, 2.5, 1.6)}`],
  hole: ['M1.5 2.5h13v11h-13z', 'M5 6h6v4H5z'],
  area: [
    'M1.5 5V2.5H4M12 2.5h2.5V5M14.5 11v2.5H12M4 13.5H1.5V11',
    [4.5, 8, 11.5].map((x) => dot(x, 6.2, 1) + dot(x, 9.8, 1)).join(''),
  ],
  exclusion: ['M1.5 5V2.5H4M12 2.5h2.5V5M14.5 11v2.5H12M4 13.5H1.5V11M5.5 5.5l5 5M10.5 5.5l-5 5'],
  alongWalls: ['M1.5 14.5v-13h13', 'M5 3l2 2-2 2-2-2zM11.5 3l2 2-2 2-2-2zM5 9.5l2 2-2 2-2-2z'],
  image: ['M1.5 2.5h13v11h-13zM1.5 11.5l4-4 3.5 3.5 2-2 3.5 3.5', dot(11, 5.7, 1.2)],
  scale: ['M1.5 5.5h13v5h-13zM4.5 5.5v2M8 5.5v3M11.5 5.5v2'],
  moveImage: ['M8 1.5v13M1.5 8h13M6 3.5l2-2 2 2M6 12.5l2 2 2-2M3.5 6l-2 2 2 2M12.5 6l2 2-2 2'],
  layers: ['M8 2l6.5 3.5L8 9 1.5 5.5zM1.5 8.2L8 11.7l6.5-3.5M1.5 10.9L8 14.4l6.5-3.5'],
  tradeOff: ['M1.5 1.5v13h13M4 12c1-6 3.5-7.5 10-8'],
  setup: ['M1.5 4h13M1.5 8h13M1.5 12h13', `${dot(5, 4, 1.8)}${dot(11, 8, 1.8)}${dot(7, 12, 1.8)}`],
  export: ['M8 10V2M5 5l3-3 3 3M2.5 9.5v4h11v-4'],
  keys: ['M1.5 3.5h13v9h-13zM5 10h6M4 6.5h1M7.5 6.5h1M11 6.5h1'],
  zoomIn: ['M8 3v10M3 8h10'],
  zoomOut: ['M3 8h10'],
  fit: ['M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10'],
  undo: ['M5.5 2.5l-3 3 3 3M2.5 5.5h7a4 4 0 0 1 0 8H6'],
  redo: ['M10.5 2.5l3 3-3 3M13.5 5.5h-7a4 4 0 0 0 0 8H10'],
  previous: ['M10.5 3l-5 5 5 5'],
  next: ['M5.5 3l5 5-5 5'],
  close: ['M3.5 3.5l9 9M12.5 3.5l-9 9'],
};

export type IconName = keyof typeof ICONS;

export function icon(name: IconName): SVGElement {
  const [lines, filled] = ICONS[name];
  const style = {
    fill: 'none',
    stroke: 'currentColor',
    'stroke-width': 1.15,
    'stroke-linejoin': 'round',
    'stroke-linecap': 'round',
  };
  return svgElement(
    'svg',
    { viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    svgElement('path', { d: lines, ...style }),
    filled !== undefined && svgElement('path', { d: filled, fill: 'currentColor' }),
  );
}
