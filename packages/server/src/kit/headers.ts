/** Header lines in order. A name may come more than once, in any case. */
export type HeaderLines = readonly (readonly [name: string, value: string])[]

/** The headers of a response that is not sent yet, in no framework's terms. */
export interface OpenHeaders {
  /** In lower case. */
  names(): Iterable<string>
  /** Each value of a header, by its lower-case name. */
  values(name: string): readonly string[]
  set(name: string, values: readonly string[]): void
  remove(name: string): void
}

/** A header's value as Node and Fastify hold it, as a list. */
export function valuesOf(value: unknown): string[] {
  if (value === undefined || value === null) return []
  return Array.isArray(value) ? value.map(String) : [String(value)]
}

/** The values of each header, under the first spelling of its name. */
export function groupLines<Value>(lines: Iterable<readonly [string, Value]>): Iterable<[string, Value[]]> {
  const groups = new Map<string, [string, Value[]]>()
  for (const [name, value] of lines) {
    const group = groups.get(name.toLowerCase())
    if (group) group[1].push(value)
    else groups.set(name.toLowerCase(), [name, [value]])
  }
  return groups.values()
}

/** Sets headers. `Vary`, `Link` and `Set-Cookie` come after what the app has set, and others replace it. */
export function addLines(headers: Pick<OpenHeaders, 'values' | 'set'>, lines: HeaderLines): void {
  for (const [name, values] of groupLines(lines)) {
    const lower = name.toLowerCase()
    const isList = lower === 'vary' || lower === 'link'
    const all =
      isList || lower === 'set-cookie' ? [...new Set([...headers.values(lower), ...values])] : values
    headers.set(name, isList ? [all.join(', ')] : all)
  }
}

/** The fetch API's `Headers`, which can be changed unless they came from `fetch`. */
export function fetchHeaders(headers: Headers): OpenHeaders {
  return {
    names: () => headers.keys(),
    values: (name) => (name === 'set-cookie' ? headers.getSetCookie() : valuesOf(headers.get(name))),
    set(name, values) {
      headers.delete(name)
      for (const value of values) headers.append(name, value)
    },
    remove: (name) => headers.delete(name),
  }
}

/** Header lines, to be read by name. */
export function linesAsHeaders(lines: HeaderLines): Pick<OpenHeaders, 'names' | 'values'> {
  return {
    names: () => lines.map(([name]) => name.toLowerCase()),
    values: (wanted) => lines.filter(([name]) => name.toLowerCase() === wanted).map(([, value]) => value),
  }
}
