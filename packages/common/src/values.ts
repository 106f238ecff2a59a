/** Whether a value is a promise of any make. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}

/** Lets each optional field be given as undefined. */
export type Loose<Value> = {
  [Field in keyof Value]: Value[Field] | (object extends Pick<Value, Field> ? undefined : never)
}

/** A copy without the fields that have no value. */
export function compact<Value extends object>(value: Loose<Value>): Value {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value
}
