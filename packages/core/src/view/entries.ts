// The entries of a menu that are no pages, as one visitor sees them.
import { hasScheme, isLocalUrl, isScriptUrl, splitSuffix } from '@linkweave/url'
import { pageAt } from '../pages/pages.js'
import type { MenuEntry } from '../pages/types.js'
import { PENDING } from '../visitor/functions.js'
import type { Visitor } from '../visitor/visitor.js'

// The entry with the target that its function gives this visitor.
function withOwnHref(
  visitor: Visitor,
  entry: MenuEntry,
  hrefOf: NonNullable<MenuEntry['hrefOf']>,
): MenuEntry | undefined {
  const href = visitor.call('href', entry, hrefOf)
  if (!href || href === PENDING) return undefined
  if (typeof href === 'string' && hasScheme(href) && !isScriptUrl(href)) return { ...entry, suffix: href }
  const path = isLocalUrl(href) ? visitor.pathOf(href) : undefined
  if (path === undefined) {
    visitor.functions().fail('href', entry, 'gave what is no path or absolute URL. Return one, or nothing.')
    return undefined
  }
  const page = pageAt(visitor.pages, path)
  return { ...entry, target: page?.path ?? path, suffix: splitSuffix(href as string)[1], page }
}

/** The entry as it is shown, if its own guard passes and it leads to nothing hidden. */
export function shownEntry(visitor: Visitor, given: MenuEntry): MenuEntry | undefined {
  const passes = (): boolean => !given.guardCheck || visitor.passes(given.guardCheck)
  // An href function may count on its guard, as for a visitor who is signed in.
  const entry = given.hrefOf ? (passes() ? withOwnHref(visitor, given, given.hrefOf) : undefined) : given
  if (!entry) return undefined
  const { target, suffix, page, options } = entry
  if (!(target === undefined ? visitor.canLeaveFor(suffix) : visitor.canReach(target)) || !passes())
    return undefined
  // Without a title of its own it shows its page's, for which that page needs its record.
  return !page || (options.title ? visitor.offers(page) : visitor.shows(page)) ? entry : undefined
}
