import { type Field, isElement } from './elements.js'

/** A form's field names, indexed to recognise them however a parser respelled them. */
export interface Names {
  /** The field that takes a pair of this name. */
  ownerOf(name: string): Field | undefined
  /** The fields that have this name, or whose names go on from it with a bracket or a dot. */
  fieldsUnder(name: string): readonly Field[]
  /** The names of the numbered rows directly under a name, by number. */
  rowsUnder(name: string): ReadonlyMap<number, string> | undefined
}

const ROW = /^(?:\[(0|[1-9]\d*)\]|\.(0|[1-9]\d*)(?=[.[]|$))/

/** A name without its `[]`, which parsers that nest leave out. */
export const bare = (name: string): string => name.replaceAll('[]', '')

/** The keys that a name spells: `line[0][qty]` and `line.0.qty` both give `line`, `0` and `qty`. */
export function keysOf(name: string): string[] {
  const keys = Array.from(
    bare(name).matchAll(/\[([^\]]*)\]|[^.[]+/g),
    ([key, inBrackets]) => inBrackets ?? key,
  )
  return keys.length > 0 ? keys : [name]
}

/** Indexes the names of fields. */
export function namesOf(fields: readonly Field[]): Names {
  const byName = new Map([
    ...fields.map((field) => [bare(field.name), field] as const),
    ...fields.map((field) => [field.name, field] as const),
  ])
  const under = new Map<string, Field[]>()
  const rows = new Map<string, Map<number, string>>()
  let longest = 0
  for (const field of fields) {
    longest = Math.max(longest, field.name.length)
    for (const { index } of field.name.matchAll(/[[.]|$/g)) {
      const start = field.name.slice(0, index)
      if (!under.get(start)?.push(field)) under.set(start, [field])
      const [step, inBrackets, afterDot] = ROW.exec(field.name.slice(index)) ?? []
      if (step)
        rows.set(start, (rows.get(start) ?? new Map()).set(Number(inBrackets ?? afterDot), start + step))
    }
  }

  function ownerOf(name: string): Field | undefined {
    if (byName.has(name)) return byName.get(name)
    const map = /\.(?:key|value)$/.test(name) ? byName.get(name.slice(0, name.lastIndexOf('.'))) : undefined
    if (isElement(map, 'Map')) return map
    if (!name.endsWith(']')) return undefined
    for (let at = name.lastIndexOf('[', longest); at > 0; at = name.lastIndexOf('[', at - 1)) {
      const field = byName.get(name.slice(0, at))
      if (field) return field
    }
    return undefined
  }

  return { ownerOf, fieldsUnder: (name) => under.get(name) ?? [], rowsUnder: (name) => rows.get(name) }
}
