import * as vscode from 'vscode';
import type { HostMessage } from '../../drawing/messages';
import type { PlacementEntry, Plan } from '../../plan/format';
import { settingsOf } from '../../solvers/settings';
import { startTradeOff } from '../../solvers/threads/jobs';
import { Stopped, type Job, type TradeOff } from '../../solvers/types';
import { showError } from '../notify';
import { questionOf } from '../solving/basis';

/** One preview's plot of coverage against cost, from its search until the plan no longer matches it. */
export class TradeOffRun {
  /** The one asked, and those that adopting a layout makes of it by settling the types on fixed sites. */
  private readonly questions = new Set<string>();
  private job?: Job<TradeOff>;
  private shown: { stage?: string; tradeOff?: TradeOff } = {};

  constructor(private readonly post: (message: HostMessage) => void) {}

  async start(plan: Plan): Promise<void> {
    this.close();
    this.questions.add(questionOf(plan));
    this.show({ stage: 'Starting' });
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: 'Finding the trade-off',
      cancellable: true,
    };
    await vscode.window.withProgress(options, async (progress, cancellation) => {
      const job = startTradeOff(plan, settingsOf(plan, { method: 'auto' }), ({ stage }) => {
        progress.report({ message: stage });
        if (this.job === job) this.show({ stage });
      });
      this.job = job;
      cancellation.onCancellationRequested(() => job.cancel());
      const tradeOff = await job.result.catch((error: Error) => {
        if (!(error instanceof Stopped)) void showError(error.message);
        return undefined;
      });
      if (this.job === job) this.show({ tradeOff });
    });
  }

  placementAt(point: number, plan: Plan): PlacementEntry[] | undefined {
    this.closeUnlessFor(plan);
    const placement = this.shown.tradeOff?.points[point]?.placement;
    if (placement) this.questions.add(questionOf({ ...plan, placement }));
    return placement;
  }

  closeUnlessFor(plan: Plan): void {
    if (this.questions.size > 0 && !this.questions.has(questionOf(plan))) this.close();
  }

  close(): void {
    this.job?.abort();
    this.job = undefined;
    this.questions.clear();
    this.show({});
  }

  show(shown = this.shown): void {
    this.shown = shown;
    this.post({ type: 'tradeOff', ...shown });
  }
}
