// The title that one visitor sees for a page.
import { titleInLanguage } from '../lists/functions.js'
import { derivedTitle, registeredTitle } from '../pages/titles.js'
import type { Page, Subject } from '../pages/types.js'
import { PENDING } from './functions.js'
import type { Visitor } from './visitor.js'

/** The title that a page has without a function being called for this visitor. */
export function plainTitle(visitor: Visitor, page: Page): string {
  const { pages, language } = visitor
  const { entry, pattern } = page
  const listed =
    entry &&
    titleInLanguage(pattern?.page ?? {}, entry, language?.tag, (problem) =>
      pages.settings.reportOnce('title_failed', `The title function of ${pattern?.address.path} ${problem}`),
    )
  if (listed !== undefined) return listed
  const registered = registeredTitle(pages, page)
  return registered === undefined ? derivedTitle(page, language?.slugTag) : visitor.text(registered)
}

/** What a title function gives, where there is one. */
export function loadedTitle(
  visitor: Visitor,
  subject: Subject,
  given = subject.options?.title,
): string | undefined {
  const title = typeof given === 'function' ? visitor.call('title', subject, given) : undefined
  if (typeof title === 'string') return title || undefined
  if (typeof title === 'number' || typeof title === 'bigint') return String(title)
  if (title && title !== PENDING)
    visitor
      .functions()
      .fail('title', subject, `gave a value of type ${typeof title}. Return a string, or nothing.`)
  return undefined
}

/** The title of a page that this visitor may see. */
export function titleOf(visitor: Visitor, page: Page): string {
  return visitor.label(page.path, page) ?? loadedTitle(visitor, page) ?? plainTitle(visitor, page)
}
