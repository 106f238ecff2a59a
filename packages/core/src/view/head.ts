// What a view tells search engines and a language switch: the page's one URL, here and in other languages.
import { queryOf, splitUrl } from '@linkweave/url'
import { refuse, shown } from '../errors.js'
import { lineage, parentOf } from '../pages/ancestry.js'
import { homeOf, isHeading } from '../pages/pages.js'
import { existsIn } from '../pages/presence.js'
import type { Page } from '../pages/types.js'
import { NOTHING } from '../query/links.js'
import type { View } from '../types.js'
import { languageNamed } from '../urls/languages.js'
import type { Visitor } from '../visitor/visitor.js'
import type { Trail } from './climb.js'

/** A page in each language in which it exists. */
export function alternatesOf(visitor: Visitor, page: Page | undefined, search = ''): View['alternates'] {
  const { pages, languages } = visitor
  if (!page || isHeading(page) || !pages.settings.hasAlternates) return NOTHING
  return Object.freeze(
    languages
      .filter((language) => existsIn(pages, page, language))
      .map((language) =>
        Object.freeze({ language: language.tag, href: visitor.href(page.path, language) + search }),
      ),
  )
}

/** How a URL's query divides. */
export interface CanonicalQuery {
  /** The part that belongs to the page's one URL, with its `?`, in the declared order. */
  readonly search: string
  readonly hasOther: boolean
}

const NO_QUERY: CanonicalQuery = { search: '', hasOther: false }
const ONLY_OTHER: CanonicalQuery = { search: '', hasOther: true }

/** Divides the query of the visitor's URL by the page's `canonicalQuery`. */
export function canonicalQueryOf({ url, path }: Visitor, page: Page | undefined): CanonicalQuery {
  if (path === undefined || !url.includes('?')) return NO_QUERY
  const names = page?.options?.canonicalQuery
  if (!names) return /^[^#?]*\?&*[^#&]/.test(url) ? ONLY_OTHER : NO_QUERY
  const given = queryOf(url)
  const kept = new URLSearchParams(
    names.flatMap((name) => given.getAll(name).map((value): [string, string] => [name, value])),
  )
  const search = kept.toString()
  return { search: search && `?${search}`, hasOther: [...given.keys()].some((name) => !names.includes(name)) }
}

/** A URL's query with its `?`, fit for a link or a `Location` header. */
export function wholeQuery(url: string): string {
  const search = splitUrl(url)[1]
  return search.length > 1 ? search.replace(/[^!-~]+|["<>]/g, (text) => encodeURI(text.toWellFormed())) : ''
}

/** The visitor's URL in another language, or else the nearest page above that exists there. */
export function hrefIn(visitor: Visitor, { page, line, usual }: Trail, tag: string): string {
  const { pages } = visitor
  const language = languageNamed(visitor.languages, tag)
  if (!language)
    refuse('invalid_option', 'hrefIn', `${shown(tag)} is not one of "i18n.languages". Pass one that is.`)
  const isThere = (one: Page): boolean => !isHeading(one) && existsIn(pages, one, language)
  // A page that is unknown only because it lacks the visitor's language may exist in this one.
  const asked = visitor.page
  const isElsewhere =
    asked && !asked.isAbsent && !existsIn(pages, asked, visitor.language) && visitor.canSee(asked)
  const own = page ?? (isElsewhere ? asked : undefined)
  if (own && isThere(own)) return visitor.href(own.path, language) + wholeQuery(visitor.url)
  const above = isElsewhere ? lineage(asked, (child) => parentOf(pages, child)) : (usual?.line ?? line)
  return visitor.href((above.find(isThere) ?? homeOf(pages)).path, language)
}
