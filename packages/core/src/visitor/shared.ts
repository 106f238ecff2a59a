// All that visitors share is kept here, by one rule. A result is filed under what it is, for which page,
// in which language and under which prefix, and then under each answer that its making drew from the
// visitor. It goes to a later visitor only after the same questions were put to them, with the same answers.

/** Asks whether the request has `labels`. */
export const HAS_LABELS = Symbol('labels')

/** What a result may depend on: whether a `Gate` is open, how a text is translated for this context, or that. */
export type Question = object | string | typeof HAS_LABELS

/** What the making of one result drew from the visitor. */
export interface Notes {
  readonly answers: Map<Question, unknown>
  /** In units of about 100 bytes. */
  weight: number
  /** Set when it holds what is the visitor's alone, such as a loaded title. */
  isPersonal: boolean
}

/** A result that visitors share. */
export interface Result {
  readonly question: undefined
  readonly value: unknown
  readonly weight: number
}

interface Fork {
  readonly question: Question
  /** Apart from the others, since most questions only ever get one answer. */
  readonly answer: unknown
  readonly next: Fork | Result
  others: Map<unknown, Fork | Result> | undefined
}

/** The results of one kind, by page. */
export type Shelf = Map<unknown, Fork | Result>
/** The shelves of one language and prefix, by kind. */
export type Shelves = Map<string | number, Shelf>

// Room for a small site in some twenty languages or prefixes. A long chain or a large ring would keep a
// number of links that grows with the square of its size, and strangers may choose prefixes and answers.
const BASE_WEIGHT = 100_000
const WEIGHT_PER_PAGE = 40
const MAX_WEIGHT = 1_500_000
// More ways than this to put one text are no languages, but something of each visitor's own.
const MAX_ANSWERS = 100

/** The weight of a string that a result holds. */
export const weightOf = (text: string): number => text.length >> 6

/** The result that was made from the answers that `asker` gives, if one is kept. */
export function recall(
  shelf: Shelf,
  subject: unknown,
  asker: { answer(question: Question): unknown },
): Result | undefined {
  let found = shelf.get(subject)
  while (found !== undefined && found.question !== undefined) {
    const answer = asker.answer(found.question)
    found = answer === found.answer ? found.next : found.others?.get(answer)
  }
  return found
}

function forksTo(result: Result, answers: readonly [Question, unknown][]): Fork | Result {
  return answers.reduceRight<Fork | Result>(
    (next, [question, answer]) => ({ question, answer, next, others: undefined }),
    result,
  )
}

/**
 * The results of one snapshot. Past its bound it empties: that is cruder than evicting the least used,
 * but it costs a hit nothing, and hits are what a server does all day.
 */
export class SharedResults {
  private readonly locales = new Map<string, Shelves>()
  private readonly maxWeight: number
  private weight = 0

  constructor(pageCount: number) {
    this.maxWeight = Math.min(BASE_WEIGHT + WEIGHT_PER_PAGE * pageCount, MAX_WEIGHT)
  }

  /** Whether it is less than half full. */
  get hasRoom(): boolean {
    return this.weight < this.maxWeight / 2
  }

  /** The shelves for a key that names a language and a prefix. */
  shelvesOf(locale: string): Shelves {
    let shelves = this.locales.get(locale)
    if (!shelves) {
      this.charge(20 + weightOf(locale))
      shelves = new Map()
      this.locales.set(locale, shelves)
    }
    return shelves
  }

  keep(shelf: Shelf, subject: unknown, notes: Notes, value: unknown): void {
    const answers = [...notes.answers]
    const result: Result = { question: undefined, value, weight: notes.weight }
    let fork = shelf.get(subject)
    if (!fork) shelf.set(subject, forksTo(result, answers))
    for (let index = 0; fork; index++) {
      const [question, answer] = answers[index] ?? []
      if (fork.question === undefined || fork.question !== question) return
      const next: Fork | Result | undefined = answer === fork.answer ? fork.next : fork.others?.get(answer)
      if (!next) {
        fork.others ??= new Map()
        if (fork.others.size >= MAX_ANSWERS) return
        fork.others.set(answer, forksTo(result, answers.slice(index + 1)))
      }
      fork = next
    }
    this.charge(3 + notes.weight + answers.length)
  }

  private charge(weight: number): void {
    this.weight += weight
    if (this.weight <= this.maxWeight) return
    this.locales.clear()
    this.weight = 0
  }
}

/** Notes an answer. A visitor who answers one question in two ways has made something that no one can share. */
export function note(notes: Notes, question: Question, answer: unknown): void {
  if (notes.answers.has(question)) notes.isPersonal ||= notes.answers.get(question) !== answer
  else {
    notes.answers.set(question, answer)
    if (typeof answer === 'string') notes.weight += weightOf(answer)
  }
}

/** Adds the notes of a part to those of the result that it goes into. */
export function addNotes(whole: Notes, part: Notes): void {
  for (const [question, answer] of part.answers) note(whole, question, answer)
  addWeight(whole, part.weight)
  whole.isPersonal ||= part.isPersonal
}

/** Counts a part of a result. The part is held once, but a renderer may keep its markup again in the whole. */
export function addWeight(whole: Notes, weight: number): void {
  whole.weight += weight / 2
}
