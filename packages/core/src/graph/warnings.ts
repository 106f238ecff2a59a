// Declarations that are accepted, but probably do not mean what their author meant. A strict registry refuses them.
import {
  foreignParamIn,
  isPattern,
  MAX_URL_LENGTH,
  normalizeSegment,
  splitSuffix,
  withoutPrefix,
} from '@linkweave/url'
import { LinkweaveError, type LinkweaveErrorCode, shown } from '../errors.js'
import type { Address } from '../paths/address.js'
import type { Declaration, Writer } from './graph.js'
import { get } from './table.js'

type Warner = Pick<Writer, 'warn'>

function warn(warner: Warner, code: LinkweaveErrorCode, call: string, path: string, problem: string): void {
  warner.warn(new LinkweaveError(code, `${call}(): ${problem}`, { path }))
}

/** Describes the mistake of a path that has another router's param. Real paths have brackets too, so it is not refused. */
export function foreignParamProblem(path: string): string | undefined {
  const param = path[0] === '/' ? foreignParamIn(splitSuffix(path)[0]) : undefined
  if (!param) return undefined
  const escaped = `%${param.mark.charCodeAt(0).toString(16).toUpperCase()}`
  const fix = `For a param write ${param.meant}. If text was meant, write ${escaped} for "${param.mark}".`
  return `${shown(path)} is taken as plain text, and matches only itself. ${fix}`
}

/** Warns of a declared path that has another router's param. */
export function warnOfForeignParam(warner: Warner, call: string, path: string): void {
  const problem = foreignParamProblem(path)
  if (problem) warn(warner, 'invalid_pattern', call, path, problem)
}

/** Warns of a base path or a language's prefix that has a param, which a prefix cannot have. */
export function warnOfParamInPrefix(warner: Warner, what: string, prefix: string): void {
  if (!isPattern(prefix) && !foreignParamIn(prefix)) return
  const fix =
    'For a prefix that varies, give the adapter a "basePath" function, or a view the "basePath" option.'
  const problem = `${what} is ${shown(prefix)}, which is taken as plain text and matches only itself.`
  warn(warner, 'invalid_option', 'createRegistry', prefix, `${problem} ${fix}`)
}

/** Warns of a page that is declared under a language's prefix, since a request's prefix is taken off first. */
export function warnOfLanguagePrefix(writer: Writer, call: string, address: Address | undefined): void {
  if (!address) return
  const { path } = address
  const language = writer.languages.find(({ prefix }) => withoutPrefix(path, prefix) !== path)
  if (!language) return
  const { prefix, tag } = language
  const problem = `${path} starts with ${prefix}, the prefix of "${tag}", so it is served at ${prefix}${path}.`
  warn(writer, 'invalid_path', call, path, `${problem} Declare ${withoutPrefix(path, prefix)} instead.`)
}

/** Warns of page options that would cancel an earlier one, or that no request could use. */
export function warnOfOptions(writer: Writer, { key, path }: Address, options: Declaration): void {
  const { slug } = options
  for (const name of ['load', 'list'] as const) {
    const earlier = options[name] && get(writer.graph.nodes, key)?.page?.[name]
    if (!earlier || earlier === options[name] || 'storedRows' in earlier) continue
    const problem = `${path} has a "${name}" already. The new one replaces it, for every handle of this page.`
    warn(writer, 'invalid_option', 'page', path, `${problem} Keep one, and share its handle.`)
  }
  const parent = options.parentTitle && (options.parent ?? get(writer.graph.nodes, key)?.page?.parent ?? '/')
  if (typeof parent === 'string' && parent[0] === '/') {
    const problem = `${path} has a "parentTitle", which names only a parent on another site.`
    warn(writer, 'invalid_option', 'page', path, `${problem} Give the title to the parent's own page().`)
  }
  for (const [tag, text] of slug ? Object.entries(slug) : []) {
    if (text === undefined || path.lastIndexOf('/') + normalizeSegment(text).length < MAX_URL_LENGTH) continue
    const problem = `the "${tag}" slug of ${path} makes its URL longer than ${MAX_URL_LENGTH} characters.`
    warn(writer, 'limit_exceeded', 'page', path, `${problem} No request could reach it, so shorten it.`)
  }
}
