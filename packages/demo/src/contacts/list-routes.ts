import { type Response, Router } from 'express'
import { paginationLinks, successToast, withAutoDismiss, withOob } from 'linkweave/controls'
import { acceptedFormat, page, respond, seeOther } from 'linkweave/express'
import { form, input, link } from 'linkweave/forms'
import { type Html, html } from 'linkweave/html'
import { htmxHeaders, htmxRequest } from 'linkweave/htmx'
import { renderTemplate, sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'
import type { Archive } from './archive.js'
import { archivePanel } from './archive-routes.js'
import { contactForm } from './form.js'
import { listingOf } from './listing.js'
import { type ContactStore, nameOf } from './store.js'
import { lazyTotal, results, rows, searchBar } from './views.js'

/** Answers a delete: a page gets a 303 and a toast, htmx what takes the place of the deleted, and others a 204. */
export function answerDeleted(res: Response, message: string, replacement: () => Html | ''): void {
  const toast = withAutoDismiss(successToast(message), 6)
  if (acceptedFormat(res) !== 'html') res.status(204).end()
  else if (!htmxRequest(res.req.headers).wantsFragment) seeOther(res, res.locals.nav.href('/contacts'), toast)
  else
    sendFragment(
      res.set(htmxHeaders({ trigger: 'contacts-changed' })),
      html`${replacement()}${ui().renderToast(withOob(toast, '#toasts'))}`,
    )
}

/** The list: search, sorting, paging, the total, and deleting in bulk. */
export function listRoutes(store: ContactStore, archive: Archive): Router {
  const list = (res: Response): ReturnType<typeof listingOf> =>
    listingOf(store, res.req.query, res.locals.nav.href('/contacts'))
  return Router()
    .get('/contacts', page({ title: 'Contacts', order: 1, canonicalQuery: ['page'] }), (_req, res) => {
      const { href } = res.locals.nav
      const listing = list(res)
      const { page: current, totalPages, totalItems } = listing.pages
      const resource = {
        contacts: listing.contacts.map((contact) => ({
          ...contact,
          self: link({ label: nameOf(contact), href: href('/contacts/:id', contact) }),
        })),
        page: current,
        totalPages,
        totalItems,
        create: contactForm('POST', href('/contacts')),
        search: form({
          action: href('/contacts'),
          elements: { q: input({ label: 'Search', name: 'q', type: 'search', value: listing.q }) },
        }),
      }
      const parts = (): object => ({
        search: searchBar(href, listing),
        total: lazyTotal(href),
        results: results(href, listing),
        archive: archivePanel(href, archive),
      })
      return respond(res, resource, {
        links: paginationLinks(listing.pages),
        html: ({ toasts }) => renderTemplate(res, 'contacts/list', { toasts, ...parts() }),
        fragment: () => results(href, listing),
      })
    })
    .get('/contacts/rows', (_req, res) => sendFragment(res, rows(res.locals.nav.href, list(res))))
    .get('/contacts/count', (_req, res) => sendFragment(res, `${store.count()} contacts in all`))
    .delete('/contacts', (req, res) => {
      acceptedFormat(res)
      const count = store.remove([req.query.id ?? req.body?.id ?? []].flat())
      answerDeleted(res, `Deleted ${count} ${count === 1 ? 'contact' : 'contacts'}.`, () =>
        results(res.locals.nav.href, list(res)),
      )
    })
}
