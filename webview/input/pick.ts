// What is under a pixel.
import type { List } from '../../src/diagnostics/problems/groups';
import { spacingOnScreen } from '../../src/drawing/paint-points';
import { distance, type Point } from '../../src/geometry/point';
import { distanceToSegment } from '../../src/geometry/segment';
import { isSample } from '../../src/plan/scene';
import { edgesOf, isBuilt, type Shape } from '../../src/plan/shapes';
import { selectionHandles } from '../canvas/handles';
import { floorAt, smallPatchNear } from '../floor';
import { placeOf, type Item } from '../items';
import { shownSensors, state } from '../state';
import type { Written } from '../written';

/** In pixels: how near the pointer must come. Among things in reach, the nearest for its reach wins. */
const REACH = { handle: 8, sensor: 10, corner: 7, edge: 4, sites: 6, targets: 12 };
/** Things closer together than this, in pixels, can't be picked up unselected: a drag among them is meant to pan. */
export const ROOM_TO_GRAB = 24;

interface Hit {
  item: Item;
  /** The distance as a share of the reach. */
  share: number;
}

const best = (hits: Hit[]): Item | undefined =>
  hits.filter(({ share }) => share <= 1).sort((a, b) => a.share - b.share)[0]?.item;

export const isShown = (shape: Shape): boolean => state.layers[isBuilt(shape) ? 'floorplan' : 'targets'];

function shapeHits({ shapes }: Written, at: Point): { corners: Hit[]; edges: Hit[] } {
  const { scale } = state.view;
  const corners: Hit[] = [];
  const edges: Hit[] = [];
  shapes.forEach((shape, index) => {
    for (const [corner, from, to] of isShown(shape) ? edgesOf(shape) : []) {
      const away = scale * distanceToSegment(at[0], at[1], from[0], from[1], to[0], to[1]);
      if (away > REACH.corner) continue;
      edges.push({ item: { kind: 'shape', index }, share: away / REACH.edge });
      if (distance(from, to) * scale < ROOM_TO_GRAB) continue;
      for (const end of [corner, (corner + 1) % shape.points.length]) {
        corners.push({
          item: { kind: 'corner', index, corner: end },
          share: (distance(at, shape.points[end]) * scale) / REACH.corner,
        });
      }
    }
  });
  return { corners, edges };
}

function pointHits({ scene }: Written, list: List, at: Point): Hit[] {
  const { view, layers } = state;
  // Sites that are only a haze on screen would get in the way of the targets among them.
  if (!layers[list] || (list === 'sites' && spacingOnScreen(scene.sites, view) < REACH.sites)) return [];
  const reach = REACH[list] / view.scale;
  const isDrawn = (index: number): boolean => list === 'sites' || !isSample(scene, index);
  return scene[list].index.nearest(...at, 1, reach, isDrawn).map((index) => ({
    item: { kind: 'point', list, index },
    share: distance(at, placeOf(scene, list, index)) / reach,
  }));
}

function holeAround({ shapes, scene }: Written, at: Point): Item | undefined {
  const index = shapes.findLastIndex(
    (shape) => shape.kind === 'hole' && isShown(shape) && scene.floor.holeHolds(Number(shape.entry.at(-1)), ...at),
  );
  return index < 0 ? undefined : { kind: 'shape', index };
}

export function pick(pixel: Point): Item | undefined {
  const { written, view, layers } = state;
  if (!written) return undefined;
  const at = view.toPlan(pixel);
  const handles = selectionHandles().map((handle) => ({
    item: handle.item,
    share: distance(pixel, handle.pixel) / REACH.handle,
  }));
  const sensors = (layers.sensors ? shownSensors() : []).map(({ x, y }, index): Hit => ({
    item: { kind: 'sensor', index },
    share: (distance(at, [x, y]) * view.scale) / REACH.sensor,
  }));
  const { corners, edges } = shapeHits(written, at);
  const points = [...pointHits(written, 'sites', at), ...pointHits(written, 'targets', at)];
  const squarely = points.filter(({ share }) => share < 0.25);
  const onFloor = (find: typeof floorAt): Item | undefined => (layers.targets ? find(written.scene, at) : undefined);
  return (
    best(handles) ??
    best(sensors) ??
    best([...corners, ...squarely]) ??
    onFloor(smallPatchNear) ??
    best([...edges, ...points]) ??
    onFloor(floorAt) ??
    holeAround(written, at)
  );
}
