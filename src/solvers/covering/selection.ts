import type { Place } from '../../plan/scene';
import type { Choice, Columns } from './columns';

/** The choices that a search holds at the moment. Its tables of constraints share this. */
export class Selection {
  /** By column. */
  readonly choices: (Choice | undefined)[];
  readonly isChosen: Uint8Array;
  /** For a chosen column, the weight of what would be broken, or more broken, without it. */
  readonly loss: Float64Array;
  /** Entries visited: a measure of time that is the same on every machine. */
  work = 0;

  constructor(readonly columns: Columns) {
    this.choices = new Array<Choice | undefined>(columns.count).fill(undefined);
    this.isChosen = new Uint8Array(columns.count);
    this.loss = new Float64Array(columns.count);
  }

  /** Whether a column is chosen and, if it is a camera, faces the place. */
  counts(column: number, place: Place | undefined): boolean {
    if (!this.isChosen[column]) return false;
    const view = place && this.choices[column]?.view;
    return (
      !view ||
      view.holds(this.columns.x[column] - place.x, this.columns.y[column] - place.y, this.columns.z[column] - place.z)
    );
  }
}

/** Told what a sensor would be worth at a place. With no place, that is so whichever way it points. */
export type OnWorth = (place: Place | undefined, worth: number) => void;
