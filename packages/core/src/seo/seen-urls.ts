const SEED = /* @__PURE__ */ Int32Array.of(0x811c9dc5, 0x27d4eb2f)

function mix(from: Int32Array, text: string, into: Int32Array): void {
  let high = from[0] as number
  let low = from[1] as number
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    high = Math.imul(high ^ code, 0x9e3779b1)
    high ^= high >>> 15
    low = Math.imul(low ^ code, 0x85ebca6b)
    low ^= low >>> 13
  }
  into[0] = high
  into[1] = low
}

/**
 * Remembers URLs by 64 bits of hash each, so that a million cost 16 MB. Among a million, two share a hash
 * about once in 30 million sitemaps.
 */
export class SeenUrls {
  /** Pairs of halves. The first is never 0, which marks a free slot. */
  private slots = new Int32Array(256)
  private count = 0

  /** The two halves after the last origin, which most URLs share. */
  private origin = ''
  private readonly start = Int32Array.from(SEED)
  private readonly hash = new Int32Array(2)

  /** Adds the URL that two texts make together, and says whether it is new. Where it is cut makes no difference. */
  add(origin: string, rest: string): boolean {
    if (origin !== this.origin) {
      this.origin = origin
      mix(SEED, origin, this.start)
    }
    mix(this.start, rest, this.hash)
    const high = this.hash[0] as number
    const low = this.hash[1] as number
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
    // A small table grows faster, since moving its slots costs more than the room.
    this.slots = new Int32Array(old.length * (old.length < 1 << 18 ? 4 : 2))
    for (let at = 0; at < old.length; at += 2)
      if (old[at] !== 0) this.insert(old[at] as number, old[at + 1] as number)
  }
}
