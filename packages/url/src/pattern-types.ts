type Letter =
  | 'a'
  | 'b'
  | 'c'
  | 'd'
  | 'e'
  | 'f'
  | 'g'
  | 'h'
  | 'i'
  | 'j'
  | 'k'
  | 'l'
  | 'm'
  | 'n'
  | 'o'
  | 'p'
  | 'q'
  | 'r'
  | 's'
  | 't'
  | 'u'
  | 'v'
  | 'w'
  | 'x'
  | 'y'
  | 'z'
type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
type NameCharacter = Letter | Uppercase<Letter> | Digit | '_' | '$'

/** The name that a text starts with. */
type LeadingName<Text extends string, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends NameCharacter
    ? LeadingName<Rest, `${Name}${First}`>
    : Name
  : Name

type IfValid<Name extends string> = Name extends '' | `${Digit}${string}`
  ? never
  : Name extends LeadingName<Name>
    ? Name
    : never

type InBraces<Segment extends string> = Segment extends `${string}{${infer Inner}}${string}`
  ? IfValid<Inner extends `${infer Name}*` ? Name : Inner>
  : never

type SegmentParam<Segment extends string> = Segment extends `*${infer Name}`
  ? Name
  : Segment extends `${'' | '@'}:${infer Rest}`
    ? string extends Rest
      ? Rest
      : IfValid<LeadingName<Rest>>
    : InBraces<Segment>

/** The names of a pattern's params. */
export type ParamNames<Pattern extends string> = Pattern extends `${infer Path}${'?' | '#'}${string}`
  ? ParamNames<Path>
  : Pattern extends `${infer Segment}/${infer Rest}`
    ? SegmentParam<Segment> | ParamNames<Rest>
    : SegmentParam<Pattern>

/** The params of a pattern: `Params<'/users/:id'>` is `{ id: string }`. */
export type Params<Pattern extends string = string, Value = string> = string extends Pattern
  ? Readonly<Record<string, Value>>
  : { readonly [Name in ParamNames<Pattern>]: Value }
