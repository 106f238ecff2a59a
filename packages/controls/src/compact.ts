/** Lets each optional field be given as undefined. */
export type Loose<Value> = {
  [Field in keyof Value]: Value[Field] | (object extends Pick<Value, Field> ? undefined : never)
}

/** A descriptor without the fields that have no value. */
export function compact<Value extends object>(value: Loose<Value>): Value {
  return Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value
}
