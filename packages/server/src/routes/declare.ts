import { LinkweaveError, type Registry } from '@linkweave/core'
import { internalsOf } from '@linkweave/core/internal'
import { normalizePrefix, partsOf, patternKey, spellPattern, withoutPrefix } from '@linkweave/url'
import { checkRoutesOptions, type Found, type FoundRoute, listOf } from './found.js'
import { addPlace, declareMark, type Handle, isNoPage, type Mark } from './mark.js'
import { inexactness, type RoutesOptions, toPatterns } from './patterns.js'

/** A pattern less a prefix in normal form. A pattern that does not start with it keeps its spelling. */
function without(pattern: string, prefix = ''): string {
  const normal = spellPattern(partsOf(pattern))
  const rest = withoutPrefix(normal, prefix)
  return rest === normal ? pattern : rest
}

const isUnder = (pattern: string, prefix: string): boolean => without(pattern, prefix) !== pattern

function refusal(path: string, cause: unknown): unknown {
  if (!(cause instanceof LinkweaveError)) return cause
  const problem = cause.message.replace(/^page\(\): /, '')
  return new LinkweaveError(cause.code, `page() at the route ${path}: ${problem}`, { cause, path })
}

/** Why a route's pages cannot take its path, if they cannot. */
function problemOf({ paths, marks }: FoundRoute): string[] {
  if (marks.every(isNoPage)) return []
  if (marks.some(isNoPage)) return [`The route ${paths[0]} has both a page and page(false). Keep one.`]
  return paths.flatMap((path) => {
    const reason = inexactness(path)
    return reason
      ? `The route ${path} ${reason}, which no page's pattern can. Declare its page with site.page().`
      : []
  })
}

/**
 * Gives the function that declares the pages of some routes: all of them, or none if one is refused.
 * It tells the registry of the routes without a page too.
 */
export function createDeclarer<Context>(site: Registry<Context>): (routes: readonly FoundRoute[]) => void {
  const { basePath: given, i18n } = internalsOf(site).options
  const basePath = normalizePrefix(given)
  const languages = Object.values(i18n?.languages ?? {})
    .filter((prefix) => prefix.startsWith('/'))
    .map(normalizePrefix)
  const prefixes = ['', basePath].flatMap((base) => ['', ...languages].map((language) => base + language))
  const withOwnRoute = new Set<string>()
  const pageKeys = new Set<string>()
  const languageOf = (path: string): string | undefined => languages.find((prefix) => isUnder(path, prefix))

  function patternsOf({ paths }: FoundRoute): string[] {
    const all = paths.flatMap(toPatterns).map((path) => without(path, basePath))
    // If a route also has a path without a language's prefix, the prefixed ones are the same page in other languages.
    const plain = all.filter((path) => languageOf(path) === undefined)
    return [...new Set(plain.length > 0 ? plain : all.map((path) => without(path, languageOf(path))))]
  }

  function declare(mark: Mark, path: string): Handle {
    try {
      return declareMark(site, mark, path)
    } catch (cause) {
      throw refusal(path, cause)
    }
  }

  function addOthers(routes: readonly FoundRoute[]): void {
    const others = routes
      .flatMap(({ paths, marks }) => (marks.length > 0 ? [] : paths.flatMap(toPatterns)))
      .map((path) => without(path, basePath))
      .map((path) => without(path, languageOf(path)))
      // A form that is posted to a page's own URL is part of that page.
      .filter((path) => !pageKeys.has(patternKey(path)))
    if (others.length > 0) internalsOf(site).addFoundRoutes?.(others)
  }

  return (routes) => {
    const problems = routes.flatMap(problemOf)
    if (problems.length > 0) throw new LinkweaveError('invalid_pattern', problems.join('\n'))
    const pages = routes
      .filter(({ marks }) => marks.length > 0)
      .map((route) => ({ ...route, patterns: patternsOf(route) }))
    for (const { patterns, marks } of pages)
      if (patterns.length === 1 && !marks.some(isNoPage)) withOwnRoute.add(patterns[0] as string)
    const declared = site.batch(() =>
      pages.flatMap(({ patterns, marks }) =>
        patterns.flatMap((path) => {
          // `/books/:id?` must not give its title and its `load` to a `/books` that has a page of its own.
          const isTaken = patterns.length > 1 && withOwnRoute.has(path)
          return marks.map((mark) => ({ mark, path, handle: isTaken ? undefined : declare(mark, path) }))
        }),
      ),
    )
    for (const { mark, path, handle } of declared) addPlace(mark, path, prefixes, handle)
    for (const { path } of declared) pageKeys.add(patternKey(path))
    addOthers(routes)
    // A path under a language's prefix serves the page too, although the page is not declared there.
    for (const { paths, marks } of pages)
      for (const path of paths.flatMap(toPatterns).map((one) => without(one, basePath)))
        if (languages.some((prefix) => isUnder(path, prefix)))
          for (const mark of marks) addPlace(mark, path, prefixes)
  }
}

/** Declares what a walk found, once each page that it could not place has been reported. */
export function declareFound<Context>(site: Registry<Context>, found: Found, options: RoutesOptions): void {
  checkRoutesOptions('declarePages', options)
  const { onUnseen } = options
  const messagesOf = (hasPage: boolean | undefined): string[] =>
    found.unseen.filter((one) => one.hasPage === hasPage).map(({ message }) => message)
  const [lost, closed] = [messagesOf(true), messagesOf(undefined)]
  const refused = [...found.misplaced, ...(onUnseen ? [] : lost)]
  if (refused.length > 0)
    throw new LinkweaveError(
      'unseen_routes',
      `declarePages() cannot tell the path of every page:${listOf(refused)}`,
    )
  createDeclarer(site)([...found.routes, { paths: found.others, marks: [] }])
  if (onUnseen) for (const message of [...lost, ...closed]) onUnseen(message)
  else if (closed.length > 0)
    site.report(
      new LinkweaveError(
        'unseen_routes',
        `declarePages() may have missed pages:${listOf(closed)}\nIf there are none, pass "onUnseen".`,
      ),
    )
}
