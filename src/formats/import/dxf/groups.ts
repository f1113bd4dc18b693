// The codes and values of one DXF record, in their order.
import type { Point } from '../../../geometry/point';

export class Groups {
  constructor(
    readonly codes: number[] = [],
    readonly values: (number | string)[] = [],
  ) {}

  add(code: number, value: number | string): void {
    this.codes.push(code);
    this.values.push(value);
  }

  has(code: number): boolean {
    return this.codes.includes(code);
  }

  number(code: number, fallback = 0): number {
    return Number(this.values[this.codes.indexOf(code)] ?? fallback);
  }

  text(code: number, fallback = ''): string {
    return String(this.values[this.codes.indexOf(code)] ?? fallback);
  }

  numbers(code: number): number[] {
    return this.values.filter((_, i) => this.codes[i] === code).map(Number);
  }

  texts(code: number): string[] {
    return this.values.filter((_, i) => this.codes[i] === code).map(String);
  }

  /** `code` is that of x. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10);
    return this.numbers(code).map((x, i) => [x, ys[i]]);
  }

  /** The runs of groups that each start with this code. */
  split(code: number): Groups[] {
    const starts = this.codes.flatMap((other, i) => (other === code ? [i] : []));
    return starts.map((start, i) => this.slice(start, starts[i + 1]));
  }

  /** The groups before the first with this code. */
  before(code: number): Groups {
    return this.has(code) ? this.slice(0, this.codes.indexOf(code)) : this;
  }

  private slice(from: number, to?: number): Groups {
    return new Groups(this.codes.slice(from, to), this.values.slice(from, to));
  }
}
