import type { Verdict } from '../src/coverage/judge';
import type { Scene } from '../src/plan/scene';
import type { Shape } from '../src/plan/shapes';
import type { Round } from '../src/solvers/types';

/** The last version of the text that had no error. */
export interface Written {
  version: number;
  scene: Scene;
  /** The same object for as long as only the placement changes. */
  stage: Scene;
  verdict: Verdict;
  shapes: Shape[];
  lowerBound?: number;
  rounds?: Round[];
}
