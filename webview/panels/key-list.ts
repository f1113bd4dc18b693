import { element } from '../dom';
import { TOOLS } from '../tools';

const KEYS = [
  ['Arrows', 'Move the crosshair. Shift for fine steps, Ctrl to pan'],
  ['Enter', 'Click. Shift adds to the selection'],
  ['Space', 'Pick up, and drop'],
  ['N U C', 'Go to the next sensor, missed patch or target, or corner'],
  ['Alt', 'Hold to stop snapping'],
  ['Delete', 'Delete the selection, or the last corner drawn'],
  ['P', 'Pin or unpin'],
  ['[ ]', 'Turn a sensor'],
  [', .', 'Tilt a camera down or up'],
  ['+ - F', 'Zoom in, zoom out, fit'],
  ['Esc', 'Cancel'],
];

export const createKeyList = (): HTMLElement =>
  element(
    'dl',
    {},
    ...[...KEYS, ...Object.values(TOOLS).map(({ key, label }) => [key.toUpperCase(), label])].flatMap(
      ([keys, meaning]) => [
        element('dt', {}, ...keys.split(' ').map((key) => element('kbd', {}, key))),
        element('dd', {}, meaning),
      ],
    ),
  );
