// What an audit will try, and what it expects of each URL.
import type { Registry } from '@linkweave/core'
import { normalizePath, withoutPrefix } from '@linkweave/url'
import { looksLikeAction } from '../crawl/actions.js'
import { skipMatcher } from '../crawl/urls.js'
import { about } from '../failure.js'
import { loadSite } from '../load.js'
import { type Target, type Targets, targetsOf } from './targets.js'
import { type Visitor, visitorNamed } from './visitors.js'

/** A URL, and whether the registry shows its page to the visitor. */
export interface Expectation extends Target {
  readonly isShown: boolean
  /** Whether it is shown to this visitor and hidden from one who is signed out. */
  readonly needsSession: boolean
}

/** An audit, before its first request. */
export interface Plan {
  readonly visitor: Visitor
  /** Guarded pages come first, and the hidden ones first among those. */
  readonly pages: readonly Expectation[]
  readonly patterns: Targets['patterns']
  readonly warnings: readonly string[]
  /** Whether a URL is that page's, give or take a slash, a query or a language. */
  readonly isUrlOf: (page: Target, url: string) => boolean
  readonly isIgnored: (url: string) => boolean
  /** Whether a page's own path looks like an action, which its slug in another language may not. */
  readonly isAction: (url: string) => boolean
}

const LANGUAGE_PREFIX = /^\/[a-z]{2}(?:-[a-z]{2,4})?(?=\/|$)/i

async function expectationsOf(
  site: Registry,
  targets: readonly Target[],
  { name, context }: Visitor,
  warnings: Set<string>,
): Promise<Expectation[]> {
  const pages: Expectation[] = []
  let failure: string | undefined
  for (const target of targets) {
    const { url, language, isGuarded } = target
    const stop = site.on('error', ({ code, message }) => {
      // Signed out there is no context, and a guard that fails for want of one rightly hides its page.
      if (code === 'guard_failed' && name !== undefined) failure ??= message
      else warnings.add(message)
    })
    // Records are loaded too, since a page whose `load` gives this visitor nothing is hidden from them.
    const { known } = await site.resolve(url, { context, language }).finally(stop)
    const needsSession =
      known &&
      isGuarded &&
      name !== undefined &&
      !(await site.resolve(url, { language, run: 'guards' })).known
    pages.push({ ...target, isShown: known, needsSession })
    if (failure) throw new Error(`${failure} Give the visitor "${name}" the context that the app would.`)
  }
  const rank = ({ isGuarded, isShown }: Expectation): number => (isGuarded ? 0 : 2) + Number(isShown)
  return pages.sort((a, b) => rank(a) - rank(b))
}

/** Loads a site module, and asks its guards about each page for the visitor that `name` stands for. */
export async function planAudit(file: string, name: string | undefined, start: string): Promise<Plan> {
  const { site, original = site, visitors, ignore = [] } = await loadSite(file)
  return about(file, async () => {
    const visitor = visitorNamed(name, visitors)
    const { targets, patterns, pathAt } = targetsOf(site, start)
    const warnings = new Set<string>()
    const pages = await expectationsOf(original, targets, visitor, warnings)
    const basePath = site.toJSON().options.basePath ?? ''
    const ownUrl = (url: string): string => new URL(url).origin + pathAt(url)
    // A star in --skip has no name.
    const isIgnored = skipMatcher(ignore.map((route) => route.replace(/\/(?:\{?\*\w*\}?|:\w+[*+])$/, '/*')))
    function isUrlOf({ path }: Target, url: string): boolean {
      // A router may add a language that the registry knows nothing of.
      const local = withoutPrefix(normalizePath(url) ?? '/', basePath)
      const bare = basePath + local.replace(LANGUAGE_PREFIX, '') || '/'
      return pathAt(url) === path || (!site.at(url).known && pathAt(bare) === path)
    }
    return {
      visitor,
      pages,
      patterns,
      warnings: [...warnings],
      isUrlOf,
      isIgnored: (url) => isIgnored(url) || isIgnored(ownUrl(url)),
      isAction: (url) => looksLikeAction(ownUrl(url)),
    }
  })
}
