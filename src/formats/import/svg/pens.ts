// One colour or group may hold walls in a heavy pen and furniture in a thin one. Each pen then gets a layer.
import { sidesOf } from '../../../geometry/box';
import { groupBy } from '../../../geometry/groups';
import type { Drawing, Layer, Shape } from '../drawing';
import { curvedLength } from '../meaning/arcs';
import { boxOfShapes, encloses, strokesOf, totalLength } from '../meaning/linework';
import { meaningOf } from '../names';

/** A heavy pen is this many times as wide as a thin one. */
const HEAVIER = 1.8;
/** Thin lines of which this share is curved are furniture and doors, not partitions. */
const CURVED = 0.1;
/** Heavy lines hold the inner walls too if they go this many times round their box. */
const WITH_INNER = 1.2;

interface Split {
  heavy: Set<Shape>;
  /** The heavy lines are a whole plan, and the rest are not walls. */
  isEnough: boolean;
}

/** At the heaviest step in width above which the lines still shut in a floor. */
function splitOf(shapes: Shape[]): Split | undefined {
  const pens = [...new Set(shapes.flatMap(({ pen }) => pen ?? []))].sort((a, b) => a - b);
  const least = pens.findLast(
    (pen, i) => pen >= HEAVIER * pens[i - 1] && encloses(strokesOf(shapes.filter((shape) => (shape.pen ?? 0) >= pen))),
  );
  if (least === undefined || shapes.some(({ kind }) => kind === 'solid')) return undefined;
  const heavy = shapes.filter(({ pen = 0 }) => pen >= least);
  const [walls, thin] = [heavy, shapes.filter(({ pen = 0 }) => pen < least)].map(strokesOf);
  const [width, height] = sidesOf(boxOfShapes(shapes) ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 });
  const isEnough =
    totalLength(walls) > WITH_INNER * 2 * (width + height) && curvedLength(thin) > CURVED * totalLength(thin);
  return { heavy: new Set(heavy), isEnough };
}

/** The layer's own name still chooses both. */
export function splitByPen(shapes: Shape[], layers: Layer[]): Pick<Drawing, 'shapes' | 'layers'> {
  const byLayer = groupBy(shapes, ({ layer }) => layer);
  const splits = new Map(
    layers.map(({ name }) => [name, meaningOf(name) ? undefined : splitOf(byLayer.get(name) ?? [])]),
  );
  return {
    shapes: shapes.map((shape) => {
      const { layer, aliases = [] } = shape;
      const pen = splits.get(layer)?.heavy.has(shape) ? 'heavy' : 'thin';
      return splits.get(layer) ? { ...shape, layer: `${pen} ${layer}`, aliases: [...aliases, layer] } : shape;
    }),
    layers: layers.flatMap((layer) => {
      const split = splits.get(layer.name);
      if (!split) return [layer];
      return [
        { name: `heavy ${layer.name}`, shapes: split.heavy.size, likely: layer.likely },
        {
          name: `thin ${layer.name}`,
          shapes: layer.shapes - split.heavy.size,
          likely: layer.likely && !split.isEnough,
          hasDoors: true,
        },
      ];
    }),
  };
}
