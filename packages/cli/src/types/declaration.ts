import { decode, hasText, type Part, partsOf, spellPart, spellPattern } from '@linkweave/url'

// Only letters and spaces are decoded, since any other escape may be what keeps text from being a param.
const readable = (pattern: string): string =>
  pattern.replace(/(?:%[89A-F][\dA-F]|%20)+/gi, (run) =>
    /[\p{C}\p{Zl}\p{Zp}]/u.test(decode(run)) ? run : decode(run),
  )

function inBraces(part: Part): string {
  if (part.kind === 'literal') return spellPart(part)
  return `${part.before}{${part.text}${part.kind === 'wildcard' ? '*' : ''}}${part.after}`
}

const quoted = (text: string): string => (/['\\]/.test(text) ? JSON.stringify(text) : `'${text}'`)

// An editor offers the key. The other spellings depend on it alone, so the files of two registries agree.
function member(parts: readonly Part[]): [string, string[]] {
  const usual = spellPattern(parts)
  const spellings = [usual, `/${parts.map(inBraces).join('/')}`].flatMap((one) => [readable(one), one])
  return [readable(usual), [...new Set(spellings)].slice(1).map(quoted)]
}

// The key has no name for its wildcard, so it cannot be that of a page in another registry.
function wildcardMember(parts: readonly Part[]): [string, string[]] {
  const ANY = `$\{string}`
  const above = parts.slice(0, -1)
  const start = above
    .map((part) =>
      part.kind === 'literal' ? spellPart(part) : hasText(part) ? part.before + ANY + part.after : ANY,
    )
    .map((segment) => `/${segment}`)
    .join('')
  const covered = [...new Set([readable(start), start])].map((one) => `\`${one}/${ANY}\``)
  return [readable(`/${[...above.map(spellPart), '*'].join('/')}`), covered]
}

/** The text of the declaration file, which depends on no order of registration. */
export function declarationOf(pages: readonly string[], routes: readonly string[]): string {
  const members = new Map(pages.map((page) => member(partsOf(page))))
  for (const parts of routes.map(partsOf)) {
    const isWildcard = parts.at(-1)?.kind === 'wildcard'
    members.set(...member(isWildcard ? parts.slice(0, -1) : parts))
    if (isWildcard) members.set(...wildcardMember(parts))
  }
  const lines = [...members.keys()]
    .sort()
    .map((key) => `    ${quoted(key)}: ${members.get(key)?.join(' | ') || 'never'}\n`)
  return `// Written by linkweave types. Run that again after a page or a route changes.
export {}

declare global {
  interface LinkweavePatterns {
${lines.join('')}  }
}
`
}

const withoutLayout = (text: string): string =>
  text.replace(/(['"`])(.*?)\1|[\s;|]+/g, (_, quote, inner) => (quote ? `'${inner}'` : ''))

/** Whether two declaration files say the same, whatever a checkout or a formatter did to lines and quotes. */
export const saysTheSame = (one: string, other: string): boolean =>
  withoutLayout(one) === withoutLayout(other)
