import {
  addNotes,
  addWeight,
  type Notes,
  note,
  type Question,
  recall,
  type SharedResults,
  type Shelves,
  weightOf,
} from './shared.js'

/** A request's side of sharing: it answers questions, and takes notes while a result is made. */
export abstract class Sharing {
  private shelves: Shelves | undefined
  private notes: Notes | undefined

  constructor(private readonly results: SharedResults) {}

  /** Names the language and the prefix; undefined for a request that can share nothing. */
  protected abstract localeKey(): string | undefined
  protected abstract answerTo(question: Question): unknown

  /** Answers one of the questions that shared results depend on, and notes that it was asked. */
  answer(question: Question): unknown {
    const answer = this.answerTo(question)
    if (this.notes) note(this.notes, question, answer)
    return answer
  }

  /**
   * What `build` gives, or gave to an earlier visitor who answered alike. `subject` is what it is built
   * for, and must belong to the snapshot; without one, nothing is kept. A `spare` result, which is quickly
   * made of shared parts, is kept only while there is room, so that it never drives them out.
   */
  share<Value>(kind: string | number, subject: unknown, build: () => Value, spare = false): Value {
    const shelves = subject === undefined ? undefined : (this.shelves ?? this.findShelves())
    if (!shelves) return build()
    let shelf = shelves.get(kind)
    if (!shelf) {
      shelf = new Map()
      shelves.set(kind, shelf)
    }
    const outer = this.notes
    const found = recall(shelf, subject, this)
    if (found) {
      if (outer) addWeight(outer, found.weight)
      return found.value as Value
    }
    if (spare && !this.results.hasRoom) return build()
    const notes: Notes = { answers: new Map(), weight: 0, isPersonal: false }
    this.notes = notes
    try {
      const value = build()
      if (!notes.isPersonal) this.results.keep(shelf, subject, notes, value)
      return value
    } finally {
      this.notes = outer
      if (outer) addNotes(outer, notes)
    }
  }

  /** Whether what is being made can still be shared. */
  get isShareable(): boolean {
    return this.notes?.isPersonal === false
  }

  /** Keeps what is being made from being shared. */
  markPersonal(): void {
    if (this.notes) this.notes.isPersonal = true
  }

  /** Counts one more link or item, with this href, in what is being made. */
  weighed(href: string): string {
    if (this.notes) this.notes.weight += 2 + 2 * weightOf(href)
    return href
  }

  private findShelves(): Shelves | undefined {
    const key = this.localeKey()
    this.shelves = key === undefined ? undefined : this.results.shelvesOf(key)
    return this.shelves
  }
}
