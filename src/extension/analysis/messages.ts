// What the extension host and the analysis worker say to each other.
import type { Fix, Problem } from '../../plan/problem';
import type { Analysis } from '../services';

export type Request = { kind: 'check'; text: string } | { kind: 'fixes'; text: string; problem: Problem };

export interface Replies {
  check: Omit<Analysis, 'version'>;
  fixes: Fix[];
}
