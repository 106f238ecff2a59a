/**
 * A map that empties itself when what it holds passes a weight. Emptying is cruder than evicting the
 * least used entry, but it costs a hit nothing, and hits are what a server does all day.
 */
export class BoundedCache<Value> {
  private readonly entries = new Map<string, Value>()
  private weight = 0

  constructor(private readonly maxWeight: number) {}

  get(key: string): Value | undefined {
    return this.entries.get(key)
  }

  set(key: string, value: Value, weight: number): void {
    this.charge(weight)
    this.entries.set(key, value)
  }

  /** Counts memory that an entry took on after it was set. */
  charge(weight: number): void {
    this.weight += weight
    if (this.weight <= this.maxWeight) return
    this.entries.clear()
    this.weight = weight
  }
}
