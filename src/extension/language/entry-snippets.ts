// Whole entries, offered only where they fit.
import type { JSONSchema } from 'vscode-json-languageservice';
import type { Units } from '../../plan/format';
import { PRESET_NAMES, presetIn } from '../../plan/presets';
import { printInline } from '../../plan/print';

type Snippets = NonNullable<JSONSchema['defaultSnippets']>;

const snippet = (label: string, description: string, bodyText: string): Snippets[number] => ({
  label,
  description,
  bodyText,
});

const AT = '"at": [${2:0}, ${3:0}]';
const LINE = '[[${1:0}, ${2:0}], [${3:10}, ${4:0}]]';
const RECTANGLE = '[[${1:0}, ${2:0}], [${3:10}, $2], [$3, ${4:10}], [$1, $4]]';

const POINTS = [
  snippet('point', 'One named point.', `{ "id": "\${1:name}", ${AT} }`),
  snippet('grid', 'A square grid over the free floor.', '{ "grid": { "spacing": ${1:1} } }'),
  snippet('path', 'Points along a polyline.', `{ "path": { "points": ${LINE}, "spacing": \${5:1} } }`),
  snippet('alongWalls', 'Points along every wall face.', '{ "alongWalls": { "spacing": ${1:1} } }'),
];

/** The set-up's presets, as values of `sensors`. */
export const catalogueSnippets = (units: Units): Snippets =>
  PRESET_NAMES.map((name) => presetIn(name, units)).flatMap(({ label, detail, sensors, coverage }) => {
    if (!sensors) return [];
    const types = Object.entries(sensors).map(([name, type]) => `\t"${name}": ${printInline(type)}`);
    const advice = `The figures are generic. A usual "coverage" is ${printInline(coverage)}.`;
    return snippet(label, `${detail} ${advice}`, `{\n${types.join(',\n')}\n}`);
  });

/** By the name of a definition in the schema. */
export const ENTRY_SNIPPETS: Record<string, Snippets> = {
  SiteEntry: POINTS,
  TargetEntry: [snippet('area', 'The whole free floor.', '{ "area": { "clearance": ${1:0.3} } }'), ...POINTS],
  Polygon: [snippet('rectangle', 'From two opposite corners.', RECTANGLE)],
  Polyline: [snippet('line', 'From one point to another.', LINE)],
  PlacementEntry: [
    snippet('pinned sensor', 'A sensor that a solve keeps.', `{ "id": "\${1:name}", ${AT}, "fixed": true }`),
  ],
  CatalogueEntry: [
    snippet(
      'camera',
      'Measures bearings within a field of view.',
      '{ "cost": ${1:90}, "range": ${2:20}, "fieldOfView": ${3:75}, "bearingError": ${4:0.5} }',
    ),
    snippet(
      'CCTV camera',
      'Tilts, has a blind spot, and counts pixels on the target.',
      '{ "cost": ${1:120}, "fieldOfView": ${2:100}, "verticalFieldOfView": ${3:68}, "pixels": ${4:1920} }',
    ),
    snippet(
      'anchor',
      'Measures distances all round.',
      '{ "cost": ${1:150}, "range": ${2:25}, "rangeError": ${3:0.1} }',
    ),
    snippet(
      'radio anchor',
      'Measures distances, through walls that have a loss.',
      '{ "cost": ${1:150}, "range": ${2:30}, "rangeError": ${3:0.1}, "radio": true }',
    ),
    snippet(
      'TDoA anchor',
      'Measures times of arrival, through walls that have a loss.',
      '{ "cost": ${1:250}, "range": ${2:30}, "arrivalError": ${3:0.1}, "radio": true }',
    ),
    snippet(
      'locator',
      'Measures the angle of arrival.',
      '{ "cost": ${1:200}, "range": ${2:10}, "bearingError": ${3:5}, "radio": true }',
    ),
  ],
  MaterialEntry: [
    snippet('partition', 'Radio passes, weaker and less accurate.', '{ "loss": ${1:3}, "rangeError": ${2:0.1} }'),
    snippet('glass', 'Radio passes, and cameras see through.', '{ "loss": ${1:2}, "transparent": true }'),
  ],
  AccuracyGoal: [
    snippet('horizontal', "The target's height is known.", '{ "horizontal": ${1:0.3} }'),
    snippet(
      'horizontal and vertical',
      "The target's height is solved for.",
      '{ "horizontal": ${1:0.3}, "vertical": ${2:0.5} }',
    ),
  ],
  Wall: [snippet('wall of a material', 'A line, and what it is made of.', `{ "points": ${LINE}, "material": "$5" }`)],
  Hole: [
    snippet(
      'hole of a material',
      'A rectangle, and what it is made of.',
      `{ "points": ${RECTANGLE}, "material": "$5" }`,
    ),
  ],
};
