import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Clock } from '../../src/solvers/auto/clock';
import { UNWATCHED } from '../../src/solvers/types';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

/** When a stage with this share of a limit of 2 s ends, in milliseconds, given when it gains. */
function endOf(share, gainsAt) {
  const clock = new Clock({ method: 'auto', seed: 1, delta: 8, timeLimit: 2 }, UNWATCHED);
  clock.allow(share);
  let ms = 0;
  for (; !clock.isUp(); ms++) {
    if (gainsAt(ms)) clock.rewardGain();
    vi.advanceTimersByTime(1);
  }
  return ms;
}

test('a search that gained only early leaves time for tidying', () => expect(endOf(1, (ms) => ms < 1500)).toBe(1800));

test('one that is still gaining takes that time, and keeps the limit', () => expect(endOf(1, () => true)).toBe(2000));

test('a stage with a share of the time keeps to it', () => expect(endOf(0.5, () => true)).toBe(900));
