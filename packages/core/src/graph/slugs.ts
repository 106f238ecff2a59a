// A slug is filed twice in the tree of pages: on its page, to spell a path, and on the branch above, to read one.
import { decode, foldCase, normalizeSegment, pathAbove, segmentsOf, withoutPrefix } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import { type Address, keySegments } from '../paths/address.js'
import type { Language } from '../urls/languages.js'
import type { Writer } from './graph.js'
import { get, put, remove } from './table.js'
import { branchAt, childOf, openChild } from './tree.js'
import { warnOfLanguagePrefix } from './warnings.js'

type Slugs = Readonly<Record<string, string | undefined>>

/** What the branch above a page files its slug under. */
export const slugKey = (tag: string, segment: string): string => `${tag} ${foldCase(segment)}`

function checkSlug(call: string, path: string, tag: string, slug: unknown): void {
  const segment = typeof slug === 'string' ? normalizeSegment(slug) : ''
  if (/^\.{0,2}$|^[:*]/.test(segment) || /[/?#{]/.test(String(slug))) {
    const problem = `the "${tag}" slug of ${path} is ${shown(slug)}.`
    refuse('invalid_option', call, `${problem} Pass one segment of plain text, such as "kontakt".`)
  }
}

/** Refuses slugs that the page cannot have. Without `languages`, any language will do. */
export function checkSlugs(
  call: string,
  address: Address,
  slugs: Slugs,
  languages?: readonly Language[],
): void {
  if (address.path === '/' || (address.parts && address.parts.at(-1)?.kind !== 'literal'))
    refuse(
      'invalid_option',
      call,
      `${address.path} does not end in text, so it can have no slug. Give it to a page above.`,
    )
  checkSlugTexts(call, address.path, slugs, languages)
}

/** Refuses a slug that is no plain segment, or whose language is not one of `languages`. */
export function checkSlugTexts(
  call: string,
  path: string,
  slugs: Slugs,
  languages?: readonly Language[],
): void {
  for (const [tag, slug] of Object.entries(slugs)) {
    if (languages && !languages.some((language) => language.tag === tag))
      refuse(
        'invalid_option',
        call,
        `the slug's language ${shown(tag)} is not listed. Add it to "i18n.languages".`,
      )
    if (slug !== undefined) checkSlug(call, path, tag, slug)
  }
}

/** Refuses a page that would share a URL with another in some language, given the slugs that it is about to get. */
export function checkOwnUrl(
  call: string,
  writer: Writer,
  address: Address | undefined,
  slugs: Slugs = {},
): void {
  const { graph, languages } = writer
  if (!address || languages.length === 0 || address.path === '/') return
  const segments = keySegments(address)
  const own = segments.pop() as string
  const above = branchAt(graph.tree, segments)
  for (const language of languages) {
    const { tag } = language
    const slug = slugs[tag] ? normalizeSegment(slugs[tag]) : get(childOf(above, own)?.slugs, tag)
    const sibling = slug && slug !== own ? childOf(above, slug) : undefined
    const other =
      get(above?.slugs, slugKey(tag, slug ?? own)) ?? (sibling && !get(sibling.slugs, tag) ? slug : own)
    if (other !== own) {
      const problem = `in "${tag}", ${address.path} and its sibling "${decode(other ?? '')}" would share a URL.`
      refuse('invalid_option', call, `${problem} First give one of them another slug.`)
    }
    const spelled = language.prefix + (slug && segments.length === 0 ? `/${slug}` : address.path)
    const rival = languages.find(
      ({ origin, prefix }) =>
        origin === language.origin &&
        prefix.length > language.prefix.length &&
        withoutPrefix(spelled, prefix) !== spelled,
    )
    if (rival) {
      const problem = `in "${tag}", ${address.path} would lie under ${rival.prefix}, the prefix of "${rival.tag}".`
      refuse('invalid_path', call, `${problem} Register each page once, without a language's prefix.`)
    }
  }
  warnOfLanguagePrefix(writer, call, address)
}

/** Files the checked slugs of a declared page. */
export function fileSlugs(writer: Writer, address: Address, slugs: Slugs): void {
  const { graph } = writer
  graph.urlVersion = writer.tick()
  const own = keySegments(address).at(-1) as string
  const above = segmentsOf(pathAbove(address.key)).reduce(openChild, graph.tree)
  const branch = openChild(above, own)
  for (const [tag, given] of Object.entries(slugs)) {
    if (given === undefined) continue
    const [earlier, slug] = [get(branch.slugs, tag), normalizeSegment(given)]
    if (earlier) remove(above.slugs, slugKey(tag, earlier))
    branch.slugs = put(branch.slugs, tag, slug)
    above.slugs = put(above.slugs, slugKey(tag, slug), own)
    graph.hasSlugs = true
  }
}
