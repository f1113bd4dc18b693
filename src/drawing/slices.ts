/** Work that pauses often, so that a page can spread it over frames. It may be dropped at any pause. */
export type Slices<Result> = Generator<void, Result>;

export function finish<Result>(slices: Slices<Result>): Result {
  for (;;) {
    const step = slices.next();
    if (step.done) return step.value;
  }
}
