import type { Slices } from '../src/drawing/slices';

const SLICE_MS = 6;

/** Runs one piece of work at a time, a few milliseconds at a go, so that input and frames get in between. */
export class Background {
  /** A message comes straight back, where a timer would wait at least 4 ms. */
  private readonly channel = new MessageChannel();
  private job?: { work: Slices<void>; then: () => void };
  private timer?: number;
  private posted = false;

  constructor() {
    this.channel.port1.onmessage = () => {
      this.posted = false;
      const { job } = this;
      if (!job) return;
      for (const until = performance.now() + SLICE_MS; performance.now() < until;) {
        if (!job.work.next().done) continue;
        this.job = undefined;
        return job.then();
      }
      this.proceed();
    };
  }

  /** Drops the work in hand. */
  start(work: Slices<void>, pause: number, then: () => void): void {
    this.stop();
    const begin = (): void => {
      this.job = { work, then };
      this.proceed();
    };
    if (pause > 0) this.timer = setTimeout(begin, pause);
    else begin();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.job = undefined;
  }

  private proceed(): void {
    if (!this.posted) this.channel.port2.postMessage(null);
    this.posted = true;
  }
}
