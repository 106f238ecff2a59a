/**
 * Remembers URLs by 64 bits of hash each, so that a million cost 16 MB. Among a million, two share a hash
 * about once in 30 million sitemaps.
 */
export class SeenUrls {
  /** Pairs of halves. The first is never 0, which marks a free slot. */
  private slots = new Int32Array(256)
  private count = 0

  /** Adds a URL, and says whether it is new. */
  add(url: string): boolean {
    let high = 0x811c9dc5 | 0
    let low = url.length
    for (let index = 0; index < url.length; index++) {
      const code = url.charCodeAt(index)
      high = Math.imul(high ^ code, 0x9e3779b1)
      high ^= high >>> 15
      low = Math.imul(low ^ code, 0x85ebca6b)
      low ^= low >>> 13
    }
    if (!this.insert(high || 1, low)) return false
    if (++this.count * 4 > this.slots.length) this.grow()
    return true
  }

  private insert(high: number, low: number): boolean {
    const { slots } = this
    const mask = slots.length - 2
    let at = low & mask
    for (; slots[at] !== 0; at = (at + 2) & mask)
      if (slots[at] === high && slots[at + 1] === low) return false
    slots[at] = high
    slots[at + 1] = low
    return true
  }

  private grow(): void {
    const old = this.slots
    this.slots = new Int32Array(old.length * 2)
    for (let at = 0; at < old.length; at += 2)
      if (old[at] !== 0) this.insert(old[at] as number, old[at + 1] as number)
  }
}
