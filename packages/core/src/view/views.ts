import { isLiteral, type Page, type Pages, pageAt } from '../pages/pages.js'
import { maskIn } from '../paths/from.js'
import type { MenuOptions, NavItem, View, ViewOptions } from '../types.js'
import type { OnPromise } from '../visitor/functions.js'
import { Records } from '../visitor/records.js'
import { Visitor } from '../visitor/visitor.js'
import { originIn, trailOf } from './climb.js'
import { buildFields, type Fields } from './fields.js'
import { buildMenu } from './menu.js'
import { createView, LAZY_FIELDS, recordsOf } from './view.js'

const NO_OPTIONS: ViewOptions = Object.freeze({})

const pageOf = ({ pages, path }: Visitor): Page | undefined =>
  path === undefined ? undefined : pageAt(pages, path)

// Whether a view would hold nothing of this request's, not even for its lazy fields to ask about.
function bringsNothing({ pages, options }: Visitor): boolean {
  const { context, labels, menu, neighbours, run, recordsFrom } = options
  const { functions, hasMenuLinks } = pages.graph
  // Which menu link is active depends on the query.
  if (
    labels ||
    menu ||
    hasMenuLinks ||
    (recordsFrom && functions !== 'none') ||
    functions === 'on literals' ||
    pages.settings.translate
  )
    return false
  return functions === 'none' || (context === undefined && !neighbours && !run)
}

/** The view of a URL. It is a promise only if `onPromise` is `await` and a function gave one. */
export function viewOf(
  pages: Pages,
  url: string,
  given: ViewOptions | undefined,
  onPromise: OnPromise,
): View | Promise<View> {
  const options = given ?? NO_OPTIONS
  const visitor = new Visitor(pages, url, options, onPromise)
  const page = pageOf(visitor)
  const mask = visitor.path === undefined ? 0n : maskIn(url)
  const isUsual = mask === 0n && options.via === undefined && originIn(visitor, url) === ''
  const subject = isUsual && page && isLiteral(page) ? page : undefined
  const earlier = options.recordsFrom && recordsOf('resolve', options.recordsFrom).records
  if (earlier && (options.run ?? 'all') === 'all') visitor.records = new Records(earlier)
  const build = (): Fields => buildFields(visitor, page, mask, isUsual)
  return visitor.settle(() => {
    if (subject && bringsNothing(visitor)) {
      return visitor.share('view', subject, () => {
        const fields = build()
        return createView(fields, visitor.isShareable ? visitor.lookalike() : visitor)
      })
    }
    const fields = visitor.share('fields', subject, build)
    // Reading the lazy fields once starts their functions; the view then finds the results.
    if (options.neighbours && onPromise === 'await')
      for (const read of Object.values(LAZY_FIELDS)) read(visitor, fields)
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
  const visitor = new Visitor(pages, url, options, onPromise)
  const page = pageOf(visitor)
  const {
    root = options.menu?.root,
    home = options.menu?.home,
    depth = options.menu?.depth ?? Number.POSITIVE_INFINITY,
  } = options
  return visitor.settle(() => buildMenu(visitor, trailOf(visitor, page), { root, home }, depth))
}
