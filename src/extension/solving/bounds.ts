// Proven bounds, kept in the editor's own storage under the question that each answers. No file's name comes into
// it, so a bound outlives a save, a rename and a restart, and comes back when an edit is undone.
import type * as vscode from 'vscode';
import type { Plan } from '../../plan/format';
import { questionOf } from './basis';

const KEY = 'bounds';
export const MOST_BOUNDS = 500;

interface Stored {
  release: string;
  /** Oldest first. */
  bounds: [question: string, bound: number][];
}

export class Bounds {
  /** Another `release` may judge a plan differently, so its proofs are not taken over. */
  constructor(
    private readonly storage: Pick<vscode.Memento, 'get' | 'update'>,
    private readonly release: string,
  ) {}

  of(plan: Plan): number | undefined {
    return this.read().get(questionOf(plan));
  }

  /** The best bound for a question is kept, whichever solve proved it. */
  raise(plan: Plan, bound: number): void {
    const [bounds, question] = [this.read(), questionOf(plan)];
    const best = Math.max(bound, bounds.get(question) ?? bound);
    bounds.delete(question);
    const stored: Stored = { release: this.release, bounds: [...bounds.set(question, best)].slice(-MOST_BOUNDS) };
    void this.storage.update(KEY, stored);
  }

  private read(): Map<string, number> {
    const stored = this.storage.get<Stored>(KEY);
    return new Map(stored?.release === this.release ? stored.bounds : []);
  }
}
