import { normalizeSegment, resolveSegments, splitSuffix } from './path.js'

/** Stands for any param in a key. No normal path holds a brace, so no URL can spell a pattern's key. */
export const PARAM = '{}'
/** Stands for any wildcard in a key. */
export const WILDCARD = '{*}'

/** One segment of a pattern. */
export interface Part {
  readonly kind: 'literal' | 'param' | 'wildcard'
  /** A param's name, or the literal in normal form. */
  readonly text: string
  /** The text round a param, in normal form. */
  readonly before: string
  readonly after: string
}

/** What a param may be called. */
export const PARAM_NAME = /^(?!__proto__$)[A-Za-z_$][\w$]*$/

const WITH_COLON = /^(@?):([A-Za-z_$][\w$]*)(.*)$/s
const IN_BRACES = /\{([A-Za-z_$][\w$]*)(\*?)\}/
// After a name, these are some router's second param, constraint or modifier.
const MORE_SYNTAX = /[:{(*?+]/

const partOf = (kind: Part['kind'], text: string, before = '', after = ''): Part => ({
  kind,
  text,
  before: normalizeSegment(before),
  after: normalizeSegment(after),
})

// What is meant as a param but cannot be one keeps all its text as its name, for the checks to refuse.
function readPart(raw: string): Part {
  if (raw[0] === '*') return partOf('wildcard', raw.slice(1))
  const [, at, name, rest = ''] = WITH_COLON.exec(raw) ?? []
  if (name && !MORE_SYNTAX.test(rest)) return partOf('param', name, at, rest)
  if (name || raw[0] === ':') return partOf('param', raw.replace(/^:/, ''))
  const braces = IN_BRACES.exec(raw)
  if (!braces) return partOf('literal', normalizeSegment(raw))
  const [before, after] = [raw.slice(0, braces.index), raw.slice(braces.index + braces[0].length)]
  if (IN_BRACES.test(after) || (braces[2] && (before || after))) return partOf('param', raw)
  return partOf(braces[2] ? 'wildcard' : 'param', braces[1] as string, before, after)
}

/** The segments of a pattern, unchecked. */
export function partsOf(pattern: string): Part[] {
  // Only dot segments need their normal form yet: an escape is how a pattern says that it means text.
  return resolveSegments(pattern, (raw) =>
    /^(?:\.|%2e){1,2}$/i.test(raw) ? normalizeSegment(raw) : raw,
  ).map(readPart)
}

/** Spells a literal path so that registering it again cannot make a pattern of it. */
export function escapeLiteral(path: string): string {
  return path.replace(/\/(@?):/g, '/$1%3A').replaceAll('/*', '/%2A')
}

const escapeSegment = (text: string): string => escapeLiteral(`/${text}`).slice(1)

/** Whether a param has text round it. */
export const hasText = ({ before, after }: Part): boolean => before !== '' || after !== ''

/** A part as it stands in a key. */
export function keyOfPart({ kind, text, before, after }: Part): string {
  return kind === 'literal' ? text : kind === 'param' ? before + PARAM + after : WILDCARD
}

/** A part as it is written in a pattern: with a colon where that can be read back. */
export function spellPart({ kind, text, before, after }: Part): string {
  if (kind !== 'param') return kind === 'literal' ? escapeSegment(text) : `*${text}`
  const fitsColon = (before === '' || before === '@') && !/^[\w$]/.test(after) && !MORE_SYNTAX.test(after)
  return fitsColon ? `${before}:${text}${after}` : `${escapeSegment(before)}{${text}}${after}`
}

/** Whether a path has a param or a wildcard. */
export const isPattern = (path: string): boolean =>
  /[:*{]/.test(path) && partsOf(splitSuffix(path)[0]).some((part) => part.kind !== 'literal')

/** What identifies a pattern, whatever its params are called. */
export const keyOf = (parts: readonly Part[]): string => `/${parts.map(keyOfPart).join('/')}`

/** A pattern in its one spelling. */
export const spellPattern = (parts: readonly Part[]): string => `/${parts.map(spellPart).join('/')}`
