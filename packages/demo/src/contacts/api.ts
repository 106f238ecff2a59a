import { type Request, Router } from 'express'
import { HttpError, paginationLinks } from 'linkweave/controls'
import { acceptedFormat, respond } from 'linkweave/express'
import { contactForm, contactOr404, saveContact } from './form.js'
import { listingOf } from './listing.js'
import type { Contact, ContactStore } from './store.js'

const PATH = '/api/v1/contacts'
const described = contactForm('POST', PATH)

/** The data API: plain JSON, checked by the same form as the pages. */
export function contactsApi(store: ContactStore): Router {
  async function save(req: Request, id?: number): Promise<Contact> {
    const { contact, errors } = await saveContact(store, described, req.body, id)
    if (!contact) throw new HttpError({ statusCode: 400, message: 'The contact is not valid.', errors })
    return contact
  }

  return Router()
    .use(PATH, (_req, res, next) => acceptedFormat(res, ['json']) && next())
    .get(PATH, (req, res) => {
      const { contacts, pages } = listingOf(store, req.query, PATH)
      const { page, totalPages, totalItems } = pages
      return respond(
        res,
        { contacts, page, totalPages, totalItems },
        { formats: ['json'], links: paginationLinks(pages) },
      )
    })
    .post(PATH, async (req, res) => {
      const contact = await save(req)
      res.status(201).location(`${PATH}/${contact.id}`).json(contact)
    })
    .get(`${PATH}/:id`, (req, res) => res.json(contactOr404(store.find(req.params.id))))
    .put(`${PATH}/:id`, async (req, res) =>
      res.json(await save(req, contactOr404(store.find(req.params.id)).id)),
    )
    .delete(`${PATH}/:id`, (req, res) => {
      store.remove([contactOr404(store.find(req.params.id)).id])
      res.status(204).end()
    })
}
