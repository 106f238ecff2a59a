import {
  hasScheme,
  isScriptUrl,
  keyOf,
  MAX_SEGMENTS,
  MAX_URL_LENGTH,
  normalizePath,
  PARAM_NAME,
  type Part,
  partsOf,
  segmentsOf,
  spellPart,
  spellPattern,
  splitSuffix,
} from '@linkweave/url'
import { refuse, shown } from '../errors.js'

/** A registered path or pattern. */
export interface Address {
  /** Identifies the page: its normal path, with placeholders for params. */
  readonly key: string
  /** The normal path, with params by name. */
  readonly path: string
  /** The segments of `path`; only patterns have them. */
  readonly parts?: readonly Part[]
}

/** Where a link leads. An external target has no address, and its whole URL as `suffix`. */
export interface Target {
  readonly address: Address | undefined
  readonly suffix: string
}

// Normal already, and no pattern.
const PLAIN_PATH = /^(?:\/[\w-]+){1,64}$/
const MAY_HAVE_PARAM = /\/@?:|\/\*|\{/
const OPTIONAL_PARAM = /^[^?#]*(?:\/@?:[^/?#]*\?(?:\/|$)|\{\w+\?\})/
const REL_NAME = /^[a-z][a-z\d.-]*$/i
const REL_URI = /^[a-z][a-z\d+.-]*:[\w!#$%&'()*+,./:;=?@[\]~-]+$/i

/** The names of an address's params. */
export function paramNames({ parts = [] }: Address): string[] {
  return parts.filter((part) => part.kind !== 'literal').map((part) => part.text)
}

function checkParts(call: string, pattern: string, parts: readonly Part[]): void {
  const names = new Set<string>()
  const reject = (problem: string): never => refuse('invalid_pattern', call, `${shown(pattern)} ${problem}`)
  for (const part of parts) {
    if (part.kind === 'literal') continue
    if (!PARAM_NAME.test(part.text)) {
      reject(
        `has the segment "${spellPart(part)}". Give a segment one param with a plain name, as in /:id.html, /v{version} or /*rest, and percent-encode what is meant as text.`,
      )
    }
    if (names.has(part.text)) reject(`repeats the param "${part.text}". Rename one of them.`)
    if (part.kind === 'wildcard' && part !== parts.at(-1)) {
      reject(`has a wildcard in the middle. Move it to the end, or use :${part.text} for one segment.`)
    }
    names.add(part.text)
  }
}

/** Reads a page's path or pattern, or refuses it. With `literal`, `:` and `*` are ordinary characters. */
export function parseAddress(call: string, input: string, literal = false): Address {
  if (typeof input === 'string' && input.length <= MAX_URL_LENGTH && PLAIN_PATH.test(input))
    return { key: input, path: input }
  if (typeof input !== 'string' || input[0] !== '/') {
    refuse(
      'invalid_path',
      call,
      `${shown(input)} is not a path on this site. Start it with "/", as in "/admin".`,
    )
  }
  const normal = normalizePath(input)
  if (normal === undefined || normal.length > MAX_URL_LENGTH) {
    const limits = `${MAX_URL_LENGTH} characters or ${MAX_SEGMENTS} segments`
    refuse(
      'limit_exceeded',
      call,
      `${shown(input)} is past ${limits}, so no request could reach it. Shorten it.`,
    )
  }
  if (literal || !MAY_HAVE_PARAM.test(input)) return { key: normal, path: normal }
  if (OPTIONAL_PARAM.test(input)) {
    refuse(
      'invalid_pattern',
      call,
      `${shown(input)} has an optional param. Register the path with and without it.`,
    )
  }
  const parts = partsOf(splitSuffix(input)[0])
  if (parts.every((part) => part.kind === 'literal')) return { key: normal, path: normal }
  checkParts(call, input, parts)
  return { key: keyOf(parts), path: spellPattern(parts), parts }
}

/** Reads a link's target, local or external, or refuses it. */
export function parseTarget(call: string, input: string, literal = false): Target {
  if (typeof input === 'string' && input[0] !== '/') {
    if (isScriptUrl(input)) {
      refuse('unsafe_url', call, `${shown(input)} would run as a script. Link to a path or an http(s) URL.`)
    }
    if (input.length > MAX_URL_LENGTH) {
      refuse('limit_exceeded', call, `${shown(input)} is past ${MAX_URL_LENGTH} characters. Shorten it.`)
    }
    if (hasScheme(input)) return { address: undefined, suffix: input }
  }
  const address = parseAddress(call, input, literal)
  return { address, suffix: address.path === input ? '' : splitSuffix(input)[1] }
}

/** Reads a relation type, or refuses it. Names ignore case; URIs keep theirs. */
export function parseRel(call: string, rel: string): string {
  if (typeof rel === 'string' && REL_NAME.test(rel)) return rel.toLowerCase()
  if (typeof rel === 'string' && REL_URI.test(rel)) return rel
  const fix = 'Use one name of letters, digits, "." and "-", such as "related", or an absolute URI.'
  return refuse('invalid_rel', call, `a Link header cannot carry the rel ${shown(rel)}. ${fix}`)
}

/** The segments of an address's key. */
export function keySegments({ key }: Address): string[] {
  return segmentsOf(key)
}

/** Whether one address is the leading part of another, whatever their params are called. */
export const leads = (part: Address, whole: Address): boolean => whole.key.startsWith(`${part.key}/`)
