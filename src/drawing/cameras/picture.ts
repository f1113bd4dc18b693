// The view through a camera, by casting a ray for each pixel, which suits a fisheye as well as a flat image.
import { densityAt } from '../../coverage/pixel-density';
import type { Floor } from '../../geometry/floor';
import { DEGREE } from '../../geometry/point';
import type { Scene, Sensor } from '../../plan/scene';
import { mediumOf } from '../../sensing/medium';
import { FACE_HEIGHT, figureAt, placeForFigure } from './figure';
import { directionsOf, projectionOf, type Vector } from './projection';
import { sectionThrough, type Span } from './section';

/** Red, green and blue. A picture of a room keeps its colours in any theme. */
export const COLOURS = {
  sky: [226, 234, 243],
  floor: [176, 183, 192],
  tile: [163, 171, 182],
  wall: [238, 234, 226],
  obstacle: [178, 146, 104],
  top: [214, 186, 146],
  glass: [130, 200, 220],
  skin: [224, 168, 128],
  shirt: [222, 84, 32],
  trousers: [36, 58, 104],
} satisfies Record<string, Vector>;

/** In metres. A plan has no ceiling, so full-height walls are drawn this high, or a little above the camera. */
const WALL_HEIGHT = 3;
const HEADROOM = 0.3;
/** The lens stands this far out from its mount, and so clear of the wall that holds it. */
const LENS_OFFSET = 0.01;
const GLASS_TINT = 0.25;

export interface CameraPicture {
  width: number;
  height: number;
  /** RGBA, from the top row. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
  /** How far away the figure's face is, and the pixels a metre on it if the type has `pixels`. */
  figure?: { distance: number; density?: number };
}

interface Surface {
  /** In plan. */
  distance: number;
  colour: Vector;
  light: number;
}

/** Sections at bearings `step` radians apart, each cut when it is first asked for. */
function sectionsOf(floor: Floor | undefined, eye: Sensor, step: number): (bearing: number) => Span[] {
  const known = new Map<number, Span[]>();
  return (bearing) => {
    const index = Math.round(bearing / step);
    let spans = known.get(index);
    if (!spans) known.set(index, (spans = floor ? sectionThrough(floor, eye.x, eye.y, index * step) : []));
    return spans;
  };
}

/** The first face or top that a ray meets, which starts at height `z` and rises by `slope`. */
function firstObstacle(spans: Span[], z: number, slope: number, ceiling: number): Surface | undefined {
  let first: Surface | undefined;
  for (const { from, to, height, facing } of spans) {
    if (first && first.distance <= from) break;
    const level = z + slope * from;
    if (level <= height) {
      const colour = height < Infinity ? COLOURS.obstacle : level > ceiling ? COLOURS.sky : COLOURS.wall;
      return { distance: from, colour, light: colour === COLOURS.sky ? 1 : 0.9 + 0.1 * Math.cos(2 * facing - 0.6) };
    }
    const distance = (height - z) / slope;
    if (slope < 0 && distance <= to && distance < (first?.distance ?? Infinity))
      first = { distance, colour: COLOURS.top, light: 1 };
  }
  return first;
}

/** The picture fits in `mostWidth` by `mostHeight` pixels. The floor's tiles are a metre square. */
export function pictureThrough(scene: Scene, sensor: Sensor, mostWidth: number, mostHeight: number): CameraPicture {
  const { metre } = scene.floor;
  const type = scene.types[sensor.type];
  const projection = projectionOf(type);
  const width = Math.max(1, Math.round(Math.min(mostWidth, mostHeight / projection.shape)));
  const height = Math.max(1, Math.round(Math.min(mostHeight, width * projection.shape)));
  const out = LENS_OFFSET * metre;
  const eye = {
    ...sensor,
    x: sensor.x + out * Math.cos(sensor.heading * DEGREE),
    y: sensor.y + out * Math.sin(sensor.heading * DEGREE),
  };
  const { opaque, passable } = mediumOf(scene, sensor.type);
  const step = (type.fieldOfView * DEGREE) / width / 1.5;
  const [solids, panes] = [opaque, passable].map((floor) => sectionsOf(floor, eye, step));
  const ceiling = Math.max(WALL_HEIGHT * metre, sensor.z + HEADROOM * metre);
  const place = placeForFigure(scene, sensor);
  const meetFigure = place && figureAt(place, eye, metre);

  function colourAlong(ray: Vector): Vector {
    const flat = Math.max(1e-9, Math.sqrt(ray[0] * ray[0] + ray[1] * ray[1]));
    const [bearing, slope] = [Math.atan2(ray[1], ray[0]), ray[2] / flat];
    let surface = firstObstacle(solids(bearing), eye.z, slope, ceiling) ?? {
      distance: Infinity,
      colour: COLOURS.sky,
      light: 1,
    };
    if (slope < 0 && -eye.z / slope < surface.distance) {
      const along = -eye.z / ray[2];
      const tile = Math.floor((eye.x + along * ray[0]) / metre) + Math.floor((eye.y + along * ray[1]) / metre);
      surface = { distance: along * flat, colour: tile % 2 === 0 ? COLOURS.floor : COLOURS.tile, light: 1 };
    }
    const hit = meetFigure?.(ray);
    if (hit && hit.along * flat < surface.distance) {
      surface = { distance: hit.along * flat, colour: COLOURS[hit.colour], light: 0.7 + 0.3 * hit.light };
    }
    const { distance, colour, light } = surface;
    const pane = passable && firstObstacle(panes(bearing), eye.z, slope, ceiling);
    const tint = pane && pane.distance < distance && pane.colour !== COLOURS.sky ? GLASS_TINT : 0;
    const channel = (i: number): number => (1 - tint) * light * colour[i] + tint * COLOURS.glass[i];
    return [channel(0), channel(1), channel(2)];
  }

  const inSpace = directionsOf(sensor);
  const pixels = new Uint8ClampedArray(4 * width * height);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at += 4) {
      const ray = projection.rayAt((2 * column + 1) / width - 1, 1 - (2 * row + 1) / height);
      if (!ray) continue;
      [pixels[at], pixels[at + 1], pixels[at + 2]] = colourAlong(inSpace(ray));
      pixels[at + 3] = 255;
    }
  }
  if (!place) return { width, height, pixels };
  const distance = Math.hypot(place[0] - sensor.x, place[1] - sensor.y, FACE_HEIGHT * metre - sensor.z);
  return { width, height, pixels, figure: { distance, density: type.pixels && densityAt(type, distance, metre) } };
}
