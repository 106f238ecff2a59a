// Express 4 keeps a mount path only as the RegExp that it compiled.

/** A path as Express takes it. */
export type Path = string | RegExp | Path[]

const END = /(?:\\\/\?)+\(\?=\\\/\|\$\)$/

function endOfGroup(source: string, start: number): number {
  let end = start
  for (let depth = 0; end < source.length; end++) {
    if (source[end] === '\\') end++
    else if (source[end] === '(') depth++
    else if (source[end] === ')' && --depth === 0) break
  }
  return end
}

// A param is `\/(?:(…))` up to Express 4.19, and `(?:\/(…))` after it or when optional.
function decompileOne(source: string, names: (string | number)[]): string | undefined {
  if (!END.test(source)) return undefined
  const body = source.replace(/^\^/, '').replace(END, '')
  let path = ''
  for (let at = 0; at < body.length; at++) {
    const param = /^\(\?:(\\[/.])?\(/.exec(body.slice(at))
    if (param) {
      const name = names.shift()
      if (typeof name !== 'string') return undefined
      at = endOfGroup(body, at)
      path += `${param[1]?.[1] ?? ''}:${name}${body[at + 1] === '?' ? body[++at] : ''}`
    } else if (body[at] === '\\' && /\W/.test(body[at + 1] ?? '')) path += body[++at]
    else if (/[\\()[\]|*+?$]/.test(body[at] as string)) return undefined
    else path += body[at]
  }
  return path
}

/** The paths that a mount's RegExp was compiled from, or else the RegExp. */
export function decompile(regexp: RegExp, keys: readonly { name: string | number }[] = []): Path {
  const names = keys.map((key) => key.name)
  // Up to Express 4.19, a list of paths is wrapped in a group.
  const sources = regexp.source.replace(/^\(\?:(\^.*)\)$/, '$1')
  const paths = sources.split('|^').map((source) => decompileOne(source, names))
  return paths.every((path) => path !== undefined) ? paths : regexp
}
