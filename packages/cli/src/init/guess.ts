import { titleFromPath } from '@linkweave/core'
import { isPattern, partsOf, patternKey, segmentsOf } from '@linkweave/url'
import { isOAuth } from './sort.js'

/** The options that `init` can guess for a page. */
export interface Guess {
  title?: string
  parent?: string
  inMenu?: false
  inSitemap?: false
}

const FORM = /^(?:new|create|add|edit|update|delete|remove)$/i
const SECRET = /token|secret|nonce|signature|jwt|\botp|(?:api|reset|access|invite)_?(?:key|code)/i
const BEFORE_SECRET = /(?:^|[-_])(?:reset|verify|confirm|activate|invite|unsubscribe|magic)(?:$|[-_])/i
const ACRONYM = /\b(?:Api|Faq|Rss|Sso|Url)(?=s?\b)/g

/** The path that has these segments. */
export const pathOf = (segments: readonly string[]): string => `/${segments.join('/')}`

function titleOf(segment: string): string {
  const words = segment
    .replace(/\.html?$/, '')
    .replaceAll('_', '-')
    .replace(/([a-z])([A-Z])/g, '$1-$2')
  return (
    titleFromPath(`/${words}`)
      .trim()
      .replace(ACRONYM, (word) => word.toUpperCase()) || segment
  )
}

const pluralsOf = (word: string): string[] => [
  `${word}s`,
  `${word}es`,
  word.replace(/y$/, 'ies'),
  word.replace(/^person$/, 'people'),
]

// The page above in the path is the parent by default. Where there is none, /book/:id belongs to /books.
function listFor(segments: readonly string[], pages: ReadonlyMap<string, string>): string | undefined {
  for (let length = segments.length - 1; length > 0; length--) {
    const [above, word] = [segments.slice(0, length - 1), segments[length - 1] as string]
    if (pages.has(patternKey(pathOf([...above, word])))) return undefined
    const list = pluralsOf(word)
      .map((plural) => pathOf([...above, plural]))
      .find((path) => pages.has(patternKey(path)))
    if (list) return list
  }
  return undefined
}

// The pages that a path leads through, nearest first.
const pagesAbove = (segments: readonly string[], pages: ReadonlyMap<string, string>): string[] =>
  segments
    .map((_, length) => pathOf(segments.slice(0, length)))
    .filter((path) => pages.has(patternKey(path)))
    .reverse()

function hasSecretAt(segments: readonly string[], index: number): boolean {
  const segment = segments[index] ?? ''
  return isPattern(segment) && (SECRET.test(segment) || BEFORE_SECRET.test(segments[index - 1] ?? ''))
}

/** The options for a page, from its path and the title that it is rendered with. */
export function guess(path: string, pages: ReadonlyMap<string, string>, rendered: string | undefined): Guess {
  const segments = segmentsOf(path)
  const last = segments.at(-1)
  if (last === undefined) return { title: rendered ?? 'Home' }
  const word = segments.filter((segment) => !isPattern(segment)).at(-1)
  // Without a title, a page is named after its param's value.
  const isSecret = hasSecretAt(segments, segments.length - 1)
  const title = rendered ?? (isSecret || !isPattern(last) ? titleOf(word ?? 'link') : undefined)
  // Without a parent, each folder in a rest route's URL would be a page of that route too.
  const isRest = partsOf(path).at(-1)?.kind === 'wildcard'
  const parent = listFor(segments, pages) ?? (isRest ? pagesAbove(segments, pages)[0] : undefined)
  const isUnlisted =
    !isPattern(path) && (FORM.test(last) || (!rendered && isOAuth(path, [...pages.values()])))
  return {
    ...(title && { title }),
    ...(parent && { parent }),
    ...(isUnlisted && { inMenu: false, inSitemap: false }),
  }
}
