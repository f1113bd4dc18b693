/** The largest of 1, 2 and 5 times a power of ten that is at most `value`. */
export function niceBelow(value: number): number {
  const exponent = Math.floor(Math.log10(value) + 1e-9);
  const digit = [5, 2].find((step) => step * 10 ** exponent <= value * (1 + 1e-9)) ?? 1;
  return Number(`${digit}e${exponent}`);
}

const THREE_FIGURES = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

/** A number to three figures, as scales and rulers show it. */
export const roughly = (value: number): string => THREE_FIGURES.format(value);
