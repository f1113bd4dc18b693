// A review as the page shows it: in the drawing's own units, and without the linework.
import type { Outcome, ShownFloor } from '../../../drawing/review-messages';
import type { Review } from '../../../formats/import';
import type { Drawing } from '../../../formats/import/drawing';
import { scaledBox } from '../../../geometry/box';
import type { Point } from '../../../geometry/point';
import { shapesOf } from '../../../plan/entries';
import { commonMaterials } from '../../../plan/materials';

export function outcomeOf(review: Review, drawing?: Drawing): Outcome {
  const { floor, error = '', metresPerUnit, levels, pages } = review;
  const drawn = (points: Point[] = []): Point[] => points.map(([x, y]) => [x / metresPerUnit, y / metresPerUnit]);
  const materials = commonMaterials('m');
  const shown = ({ points, material = '' }: { points: Point[]; material?: string }): ShownFloor['walls'][number] => ({
    points: drawn(points),
    glazed: Boolean(materials.get(material)?.transparent),
  });
  const { outline, holes, walls } = shapesOf(floor?.floorplan);
  const { doubt, doubts = [] } = floor ?? {};
  return {
    floor: floor && {
      outline: drawn(outline),
      holes: holes.map(shown),
      walls: walls.map(shown),
      leftOut: floor.outdoors.map((ring) => drawn(ring)),
    },
    summary: floor?.summary.replace(/^Imported a/, 'A') ?? error,
    doubts: [
      ...(doubt ? [{ message: doubt.reason, remedy: 'scale' as const, at: [], likely: doubt.likely }] : []),
      ...doubts.map((each) => ({ ...each, at: drawn(each.at) })),
    ],
    notes: floor?.notes ?? [],
    metresPerUnit,
    measuredIn: drawing?.paperMetresPerUnit ? 'paper' : drawing?.backdrop ? 'pixels' : 'lengths',
    layers: review.layers.map(({ name, shapes, taken }) => ({ name, shapes, taken })),
    parts: review.parts.map((box) => scaledBox(box, 1 / metresPerUnit)),
    levels,
    pages,
  };
}
