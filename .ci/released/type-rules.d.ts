// The comparisons that the generated assertions use. Each gives the names of the members at fault.

/** Compiles only for `never`, so that tsc's error shows the names. */
export type None<Names extends never> = Names

/** Compiles only if every `Narrow` is a `Wide`. */
export type Fits<Narrow extends Wide, Wide> = Narrow

type Callable = (...args: never) => unknown
type KeysOf<Union> = Union extends unknown ? keyof Union : never
type At<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never
type IsAmong<One, Union> = Union extends unknown
  ? (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Union ? 1 : 2
    ? true
    : never
  : never
type OwnKeys<Type> = Type extends readonly unknown[]
  ? number extends Type['length']
    ? number
    : keyof Type & `${number}`
  : keyof Type

/** The members that are gone, down to four levels. Assignability alone misses an optional one. */
export type Lost<Old, New, Depth extends 0[] = []> = Depth['length'] extends 4
  ? never
  : Old extends Callable | string | number
    ? never
    : Old extends object
      ? true extends IsAmong<Old, New>
        ? never
        : LostKey<Old, New, OwnKeys<Old>, Depth>
      : never

type LostKey<Old, New, Key, Depth extends 0[]> =
  Key extends KeysOf<New> ? Lost<At<Old, Key>, At<New, Key>, [...Depth, 0]> : Key

/** The members, functions aside, whose type is now wider or narrower. */
export type Changed<Old, New, Key = keyof Old> = Key extends keyof Old & keyof New
  ? Old[Key] extends Callable
    ? never
    : [Old[Key], New[Key]] extends [New[Key], Old[Key]]
      ? never
      : Key
  : Key

/** The argument lists of a function's last six overloads, or of its last if they cannot be told apart. */
export type ArgumentsOf<Overloaded extends Callable> = Overloaded extends {
  (...args: infer A): unknown
  (...args: infer B): unknown
  (...args: infer C): unknown
  (...args: infer D): unknown
  (...args: infer E): unknown
  (...args: infer F): unknown
}
  ? A | B | C | D | E | F
  : Parameters<Overloaded>

/** An argument list without its optional end. */
export type Shortest<List> = List extends [infer First, ...infer Rest] ? [First, ...Shortest<Rest>] : []

/** Stands for any value of a type. */
export declare function some<Type>(): Type
