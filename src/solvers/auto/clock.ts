import { DEFAULT_SECONDS } from '../settings';
import type { Control, Settings } from '../types';

/** Tidying a layout gets this share of the time, up to `MOST_TIDYING_MS`. */
const TIDYING_SHARE = 0.1;
const MOST_TIDYING_MS = 250;
/** A search that ends early leaves it more. */
const SPARE_TIDYING_MS = 700;
const MOST_CLOSING_MS = 400;
const CHECKING_SHARE = 0.15;

/** When each stage of a solve must stop. */
export class Clock {
  /** With no time limit, given or at all, a search that has stopped improving ends. */
  readonly mayStall: boolean;
  private tidying: number;
  private readonly startedAt: number;
  private end: number;
  private stageEnd: number;
  private share = 1;
  private heedsCancelFrom = 0;

  constructor(
    { timeLimit }: Settings,
    private readonly control: Control,
  ) {
    const length = 1000 * (timeLimit ?? DEFAULT_SECONDS);
    this.mayStall = !Number.isFinite(timeLimit);
    this.tidying = Math.min(MOST_TIDYING_MS, TIDYING_SHARE * length);
    this.startedAt = control.startedAt ?? Date.now();
    this.stageEnd = this.end = this.startedAt + length;
  }

  readonly isUp = (): boolean =>
    Date.now() >= this.stageEnd || (Date.now() >= this.heedsCancelFrom && this.control.cancelled());

  /** To be called once there is a first layout. Checking the last one will take a share of what that took. */
  reserveCheck(): void {
    const checking = CHECKING_SHARE * (Date.now() - this.startedAt);
    this.end -= checking;
    // Cancel waits for both.
    this.tidying = Math.max(0, Math.min(this.tidying, MOST_CLOSING_MS - checking));
  }

  /** Starts a stage that may take this share of the searching time that is left. */
  allow(share: number): void {
    const now = Date.now();
    this.share = share;
    this.stageEnd = now + share * (this.end - this.tidying - now);
  }

  /** A cheaper layout is worth more than a tidy one, so a search that is still gaining runs on into the time for tidying. */
  rewardGain(): void {
    if (this.share === 1) this.stageEnd = Math.max(this.stageEnd, Math.min(this.end, Date.now() + this.tidying / 2));
  }

  /** Starts the last stage, a little of which runs after Cancel too. */
  allowTidying(): void {
    this.heedsCancelFrom = Date.now() + this.tidying;
    this.stageEnd = Math.min(this.end, Date.now() + SPARE_TIDYING_MS);
  }
}
