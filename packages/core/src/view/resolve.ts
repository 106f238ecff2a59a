import { REQUEST } from '../internal.js'
import type { Pages } from '../pages/types.js'
import { maskIn } from '../paths/from.js'
import type { MenuOptions, NavItem, View, ViewOptions } from '../types.js'
import type { OnPromise } from '../visitor/functions.js'
import { Records } from '../visitor/records.js'
import { Visitor } from '../visitor/visitor.js'
import { cachedFields } from './caching.js'
import { originIn, trailOf } from './climb.js'
import { buildFields } from './fields.js'
import { buildMenu } from './menu.js'
import { checkViewOptions } from './options.js'
import { createView, LAZY_FIELDS, stateOf } from './view-object.js'

const NO_OPTIONS: ViewOptions = Object.freeze({})

// Whether a view would hold nothing of this request's, not even for its lazy fields to ask about.
function isAnonymous(visitor: Visitor): boolean {
  const { pages, options } = visitor
  const { functions, hasGuards, hasMenuLinks } = pages.graph
  if (options.labels || options.menu || hasMenuLinks || visitor.url.includes('?') || pages.settings.translate)
    return false
  if (functions === 'none') return true
  if (
    functions === 'on literals' ||
    hasGuards ||
    visitor.hasCalledFunctions ||
    options[REQUEST]?.isUnidentified
  )
    return false
  return (
    visitor.loadsAhead &&
    !options.signal &&
    options.context === undefined &&
    !options.neighbours &&
    !options.run &&
    !options.recordsFrom
  )
}

/** The view of a URL. It is a promise only if `onPromise` is `await` and a function gave one. */
export function viewOf(
  pages: Pages,
  url: string,
  given: ViewOptions | undefined,
  onPromise: OnPromise,
): View | Promise<View> {
  const known = given ? undefined : pages.results.views.get(url)
  if (known) return known as View
  if (given) checkViewOptions(pages.settings, onPromise === 'await' ? 'resolve' : 'at', given)
  const options = given ?? NO_OPTIONS
  const visitor = new Visitor(pages, url, options, onPromise)
  const { page } = visitor
  const mask = visitor.path === undefined ? 0n : maskIn(url)
  const isUsual = mask === 0n && options.via === undefined && originIn(visitor, url) === ''
  const earlier = options.recordsFrom && stateOf('resolve', options.recordsFrom).visitor.records
  if (earlier && visitor.mayLoad) visitor.records = new Records(earlier)
  return visitor.settle(() => {
    const fields = cachedFields(visitor, isUsual ? page : undefined, () =>
      buildFields(visitor, page, mask, isUsual),
    )
    if (fields.page?.isLiteral && isAnonymous(visitor)) {
      fields.anonymousView ??= createView(fields, visitor, visitor.anonymousVisitorFactory())
      // Only under the page's own URL, so that strangers' spellings cannot add to what is kept.
      if (!given && url === visitor.href(fields.path)) pages.results.views.set(url, fields.anonymousView)
      return fields.anonymousView
    }
    // Reading the lazy fields once starts their functions; the view then finds the results.
    if (options.neighbours && onPromise === 'await')
      for (const name of ['children', 'prev', 'next', 'menu'] as const) LAZY_FIELDS[name](visitor, fields)
    return createView(fields, visitor)
  })
}

/** The menu for a URL, to any depth unless the options say otherwise. */
export function menuOf(
  pages: Pages,
  url: string,
  options: ViewOptions & MenuOptions = NO_OPTIONS,
  onPromise: OnPromise,
): readonly NavItem[] | Promise<readonly NavItem[]> {
  checkViewOptions(pages.settings, onPromise === 'await' ? 'resolveMenu' : 'menu', options, true)
  const visitor = new Visitor(pages, url, options, onPromise)
  const { page } = visitor
  const {
    root = options.menu?.root,
    home = options.menu?.home,
    depth = options.menu?.depth ?? Number.POSITIVE_INFINITY,
  } = options
  return visitor.settle(() => buildMenu(visitor, trailOf(visitor, page), { root, home }, depth))
}
