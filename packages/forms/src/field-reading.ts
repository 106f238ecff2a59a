import type { Field } from './elements.js'
import type { Loss } from './losses.js'

/** What one field made of a submission. */
export interface FieldReading {
  readonly described: Field
  readonly filled: Field
  readonly value: unknown
  /** What was sent, as a browser would hold it. */
  readonly texts: readonly string[]
  /** Whether it was something that the field's markup could never send, such as a list for a text box. */
  readonly isMalformed: boolean
  /** Why `value` may hold less than was sent. */
  readonly loss?: Loss | undefined
}
