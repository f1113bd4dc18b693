// One import under review, in the formats worker. The drawing is read once for each storey or page that is looked at.
import type { Choices, Outcome, Sketch } from '../../../drawing/review-messages';
import { floorInto, planAround, readSource, reviewFloor, type Imported, type Review } from '../../../formats/import';
import { formatOf, type SourceFile } from '../../../formats/import/files';
import { movedBy } from '../../../formats/import/floor/redraw';
import type { Progress } from '../../../formats/import/options';
import { sketchOf } from '../../../formats/import/sketch';
import { underlayOf, type Underlay } from '../../../formats/import/underlay';
import { scaledBox } from '../../../geometry/box';
import type { Point } from '../../../geometry/point';
import { applyEdits, setValue } from '../../../plan/edit';
import { planIn } from '../plan-in';
import { outcomeOf } from './outcome';

export interface Accepted extends Imported {
  /** The text does not name it yet. */
  underlay?: Underlay;
  /** No walls could be found in the picture. */
  toTrace?: boolean;
}

/** The same clicks on a drawing that has moved. */
function shifted(choices: Choices, [dx, dy]: Point): Choices {
  const { crop, corrections } = choices;
  return {
    ...choices,
    crop: crop && { minX: crop.minX + dx, minY: crop.minY + dy, maxX: crop.maxX + dx, maxY: crop.maxY + dy },
    corrections: movedBy(([x, y]) => [x + dx, y + dy], corrections),
  };
}

const firstPoint = ({ drawing }: SourceFile): Point => drawing?.shapes[0]?.paths[0]?.[0] ?? [0, 0];

export class ReviewSession {
  private read?: { key: string; file: SourceFile };
  private last?: { key: string; review: Review };
  /** The reading that the page has the sketch of. */
  private sketched?: SourceFile;

  constructor(
    private readonly source: SourceFile,
    private readonly progress?: Progress,
  ) {}

  /** A page that `isNew` has no sketch yet. */
  async review(choices: Choices, isNew = false): Promise<{ outcome: Outcome; sketch?: Sketch }> {
    const file = await this.fileFor(choices);
    const review = this.reviewOf(file, choices);
    const outcome = outcomeOf(review, file.drawing);
    if (file === this.sketched && !isNew) return { outcome };
    const { box, pixel, backdrop, ...rest } = sketchOf(review, review.box ?? { minX: 0, minY: 0, maxX: 1, maxY: 1 });
    const by = 1 / review.metresPerUnit;
    this.sketched = file;
    const drawn = backdrop && { ...backdrop, box: scaledBox(backdrop.box, by) };
    return { outcome, sketch: { ...rest, box: scaledBox(box, by), pixel: pixel * by, backdrop: drawn } };
  }

  /** A new plan of that name, or the text of an open one with its floor replaced. */
  async accept(choices: Choices, into: { name: string } | { text: string }): Promise<Accepted> {
    const file = await this.fileFor(choices);
    const plan = 'text' in into ? planIn(into.text) : undefined;
    const origin = file.drawing?.origin && plan?.source?.origin;
    const review = origin ? await this.reviewAbout(origin, file, choices) : this.reviewOf(file, choices);
    const { floor, toTrace } = review;
    if (!floor) throw new Error(review.error);
    const made = plan && 'text' in into ? floorInto(floor, into.text, plan) : planAround(floor);
    return {
      ...made,
      text: 'name' in into ? applyEdits(made.text, setValue(made.text, ['name'], into.name)) : made.text,
      // The floor's own notes and doubts have been read in the review.
      notes: made.notes.filter((note) => !floor.notes.includes(note)),
      warnings: made.warnings.filter((warning) => !floor.warnings.includes(warning)),
      underlay: underlayOf(review, plan?.units),
      toTrace,
    };
  }

  private async fileFor({ level, page, units }: Choices): Promise<SourceFile> {
    // A unit tells a GeoJSON's lengths from degrees. No other reader needs it.
    const key = JSON.stringify([level, page, formatOf(this.source) === 'geojson' && units]);
    if (this.read?.key !== key) {
      this.progress?.(`Reading ${this.source.name}`);
      this.read = { key, file: await readSource(this.source, { level, page, units }) };
    }
    return this.read.file;
  }

  private reviewOf(file: SourceFile, choices: Choices): Review {
    const key = JSON.stringify(choices);
    if (this.last?.key !== key) {
      this.last = { key, review: reviewFloor(file, { ...choices, listedOnly: true }, { progress: this.progress }) };
    }
    return this.last.review;
  }

  /** A map goes into a plan about that plan's own origin. */
  private async reviewAbout(origin: Point, shown: SourceFile, choices: Choices): Promise<Review> {
    const file = await readSource(this.source, choices, origin);
    const [[x0, y0], [x1, y1]] = [firstPoint(shown), firstPoint(file)];
    return reviewFloor(file, { ...shifted(choices, [x1 - x0, y1 - y0]), listedOnly: true }, { origin });
  }
}
