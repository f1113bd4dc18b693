/** Remembers what `make` gives for each key, and forgets the oldest once their sizes pass `capacity`. */
export class Cache<Value> {
  private readonly values: (Value | undefined)[];
  private readonly keys = new Set<number>();
  private used = 0;

  constructor(
    keyCount: number,
    private readonly capacity: number,
    private readonly make: (key: number) => Value,
    private readonly sizeOf: (value: Value) => number,
  ) {
    this.values = new Array<Value | undefined>(keyCount).fill(undefined);
  }

  get(key: number): Value {
    return this.values[key] ?? this.store(key);
  }

  private store(key: number): Value {
    if (this.used > this.capacity) this.forget();
    const value = this.make(key);
    this.used += this.sizeOf(value);
    this.keys.add(key);
    this.values[key] = value;
    return value;
  }

  private forget(): void {
    for (const oldest of this.keys) {
      if (this.used <= this.capacity / 2) return;
      this.used -= this.sizeOf(this.values[oldest] as Value);
      this.values[oldest] = undefined;
      this.keys.delete(oldest);
    }
  }
}
