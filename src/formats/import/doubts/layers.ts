// Doubts about what was taken from the drawing: its layers and its plans.
import { areaOfBox } from '../../../geometry/box';
import { groupBy } from '../../../geometry/groups';
import { formatList } from '../../../plan/words';
import type { Drawing, Shape } from '../drawing';
import { quoteNames } from '../layers';
import { boxOfShapes, encloses, strokesOf } from '../meaning/linework';
import type { Selection } from '../meaning/select';
import { isNoWall, meaningOf } from '../names';
import type { Doubt } from '../options';
import { formatSize, sizeOf } from '../size';
import { withoutStrays } from '../strays';

/** The layers taken should span this much of the area that a layer left out does. */
const LEAST_SPAN = 0.5;
/** A layer with fewer lines than this is a frame or a boundary. */
const FEW_LINES = 12;
const MOST_PLANS_LISTED = 8;

export function doubtUnread({ unread }: Drawing, taken: string[]): Doubt[] {
  return [...(unread ?? [])]
    .filter(([layer]) => meaningOf(layer) === 'wall')
    .map(([layer, kinds]) => ({
      message: `The layer "${layer}" holds ${taken.includes(layer) ? 'some' : 'only'} things that cannot be read (${formatList([...kinds])}), so walls may be missing. In the CAD program, explode them to lines or export a plain 2D drawing.`,
    }));
}

export function doubtPlans(plans: Selection['parts'], metresPerUnit: number): Doubt[] {
  if (plans.length === 0) return [];
  const sizes = plans
    .slice(0, MOST_PLANS_LISTED)
    .map((box, i) => `${i + 1} is ${formatSize(sizeOf(box), metresPerUnit)}`);
  const message = `The drawing holds ${plans.length} separate plans or views, which came in as one floor. In reading order, ${formatList(sizes)}.`;
  return [{ message, remedy: 'part' }];
}

/** The layers left out that reach far past those taken. */
export function doubtLeftOut({ shapes, others }: Selection, metresPerUnit: number): Doubt[] {
  const [box, strokes] = [boxOfShapes(shapes), strokesOf(shapes)];
  const left = [...groupBy(others, ({ layer }) => layer)]
    .filter(([layer]) => !isNoWall(layer))
    .map(([layer, on]): [string, Shape[]] => [layer, withoutStrays(on)]);
  // Round a whole building, a few lines or scattered ones are its grounds.
  const isWhole = strokes.length >= FEW_LINES && encloses(strokes);
  const mayBeBuilding = (lines: typeof strokes): boolean =>
    strokes.length < FEW_LINES || (lines.length >= FEW_LINES && (!isWhole || encloses(lines)));
  const wider = left.filter(
    ([layer, on]) =>
      areaOfBox(box) < LEAST_SPAN * areaOfBox(boxOfShapes(on)) && (meaningOf(layer) || mayBeBuilding(strokesOf(on))),
  );
  if (wider.length === 0) return [];
  const [taken, spanned] = [box, boxOfShapes(wider.flatMap(([, on]) => on))].map((each) =>
    formatSize(sizeOf(each), metresPerUnit),
  );
  const names = quoteNames(wider.map(([layer]) => layer));
  return [
    {
      message: `The layers taken span ${taken}, but what was left out on ${names} spans ${spanned}.`,
      remedy: 'layers',
    },
  ];
}
