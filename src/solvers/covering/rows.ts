// Rows that say nothing new.
import type { Row } from './model';

/** Whether every layout that meets `strong` meets `weak`. */
export function implies(strong: Row, weak: Row): boolean {
  const a = strong.columns;
  const b = weak.columns;
  let spare = strong.need - weak.need;
  if (a.length - spare > b.length) return false;
  for (let i = 0, j = 0; i < a.length && spare >= 0; i++) {
    while (j < b.length && b[j] < a[i]) j++;
    if (j === b.length || b[j] !== a[i]) spare--;
  }
  return spare >= 0;
}
