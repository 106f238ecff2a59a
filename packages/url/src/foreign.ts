// Other routers' ways to write a param. Here they are plain text, which is rarely what their author meant.

/** A param in another router's syntax. */
export interface ForeignParam {
  /** The same param as it is written here, such as `:id` or `*rest`. */
  readonly meant: string
  /** The character that makes it look like one. */
  readonly mark: string
}

const NAME = '(?<name>[A-Za-z_$][\\w$]*)'
// A function, so that a bundler can leave the list out where nothing asks for it.
const syntaxes = (): readonly (readonly [mark: string, source: string])[] => [
  // File routers: [id], [[id]], [...rest] and [id=matcher].
  ['[', `/\\[{1,2}(?<rest>\\.{3})?${NAME}(?:=\\w+)?\\]{1,2}(?=/|$)`],
  // ASP.NET and Go: {id:int}, {*rest} and {rest...}. Then Express's optional {/:id}.
  ['{', `/\\{(?<rest>\\*{1,2}|\\.{3})${NAME}[:}]`],
  ['{', `/\\{${NAME}(?::|(?<rest>\\.{3})\\})`],
  ['{', `\\{/:${NAME}`],
  // Flask and Django: <id>, <int:id> and <path:rest>.
  ['<', `<(?:(?<rest>path):|\\w+(?:\\([^/]*\\))?:)?${NAME}>`],
  // Remix and TanStack: $id and ($lang).
  ['$', '/\\(?\\$(?<name>[A-Za-z_]\\w*)\\)?(?=/|$)'],
]

/** The first param of a path that is written in another router's syntax. */
export function foreignParamIn(path: string): ForeignParam | undefined {
  if (!/[[{<$]/.test(path)) return undefined
  for (const [mark, source] of syntaxes()) {
    const { name, rest } = new RegExp(source).exec(path)?.groups ?? {}
    if (name) return { meant: (rest ? '*' : ':') + name, mark }
  }
  return undefined
}
