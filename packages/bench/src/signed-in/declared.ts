// The same site, declared to linkweave.
import { createRegistry, type Registry, rel, type View } from 'linkweave'
import { renderBreadcrumbs, renderMenu, renderRelated } from 'linkweave/html'
import { type Department, RELATED_PAGES, translatorOf, type User } from './site.js'

/** Which option translates: `i18n`, whose results are kept, or `translate`, which is asked on each request. */
export type Translation = 'i18n' | 'translate'

/** The registry of some departments. */
export function declare(
  departments: readonly Department[],
  translation: Translation = 'i18n',
): Registry<User> {
  const t = translatorOf(departments)
  const site = createRegistry<User>(
    translation === 'i18n'
      ? { i18n: { languages: ['en', 'de'], translate: t } }
      : { translate: (text, user) => t(text, user?.language ?? 'en') },
  )
  for (const { path, title, isForStaff, pages } of departments) {
    const lists = pages.map((page) => rel(page.path, page.title))
    site.hub(path, title, lists)
    site.ring(title, lists.slice(0, RELATED_PAGES))
    if (isForStaff) site.page(path, { visible: ({ context }) => context?.isStaff === true })
    for (const page of pages) site.page(`${page.path}/:id`, { title: ({ params }) => `#${params.id}` })
  }
  return site
}

/** The menu, the trail and the related links. */
export const render = (nav: View): string =>
  `${renderMenu(nav.menu)}${renderBreadcrumbs(nav.breadcrumbs)}${renderRelated(nav.groups)}`
