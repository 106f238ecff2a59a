import { type Response, Router } from 'express'
import {
  formActions,
  redirectLink,
  resourceActions,
  successToast,
  withAutoDismiss,
  withIcon,
} from 'linkweave/controls'
import { acceptedFormat, page, resolveNav, respond, seeOther } from 'linkweave/express'
import { fillForm, form, link } from 'linkweave/forms'
import { renderTemplate, sendFragment } from '../templates.js'
import type { Archive } from './archive.js'
import { archiveRoutes } from './archive-routes.js'
import { type ContactForm, checkContact, contactForm, contactOr404, saveContact } from './form.js'
import { answerDeleted, listRoutes } from './list-routes.js'
import { type Contact, type ContactStore, nameOf } from './store.js'
import { editRow, row } from './views.js'

/** The routes that answer with a piece of a page or a file, and so are no page themselves. */
export const CONTACT_FRAGMENTS = [
  '/contacts/rows',
  '/contacts/count',
  '/contacts/check-email',
  '/contacts/archive/*',
  '/contacts/:id/row/*',
]

function formFor(res: Response, contact?: Contact): ContactForm {
  const { href } = res.locals.nav
  const checkUrl = href('/contacts/check-email', {}, { id: contact?.id })
  return contact
    ? fillForm(contactForm('PUT', href('/contacts/:id', contact), checkUrl), contact)
    : contactForm('POST', href('/contacts'), checkUrl)
}

function showForm(res: Response, shown: ContactForm, status = 200): Promise<void> {
  const controls = formActions(shown.action)
  return respond(
    res,
    { form: shown },
    { status, html: () => renderTemplate(res, 'contacts/form', { form: shown, controls }) },
  )
}

function showContact(res: Response, contact: Contact, status = 200): Promise<void> {
  const { href } = res.locals.nav
  const [url, editUrl] = [href('/contacts/:id', contact), href('/contacts/:id/edit', contact)]
  const resource = {
    ...contact,
    self: link({ href: url }),
    update: formFor(res, contact),
    delete: form({ method: 'DELETE', action: url, elements: {} }),
  }
  const remove = resourceActions({ deleteUrl: url, confirm: `Delete ${nameOf(contact)}?`, target: 'body' })
  const controls = [
    withIcon(redirectLink('Edit', editUrl), 'pencil-square'),
    ...remove.map((control) => ({ ...control, pushUrl: href('/contacts') })),
  ]
  return respond(res, resource, {
    status,
    root: 'contact',
    html: ({ toasts }) => renderTemplate(res, 'contacts/show', { contact, controls, toasts }),
  })
}

/** The contacts application. */
export function contacts(store: ContactStore, archive: Archive): Router {
  const contactPage = page({
    load: ({ params }) => store.find(params.id ?? ''),
    title: ({ data }) => nameOf(data),
  })

  async function save(res: Response, existing?: Contact): Promise<void> {
    const { href } = res.locals.nav
    const format = acceptedFormat(res)
    const { contact, form: checked } = await saveContact(
      store,
      formFor(res, existing),
      res.req.body,
      existing?.id,
    )
    if (!contact) {
      await resolveNav(res, { url: existing ? href('/contacts/:id/edit', existing) : href('/contacts/new') })
      return showForm(res, checked, 422)
    }
    const url = href('/contacts/:id', contact)
    if (format === 'html')
      return seeOther(res, url, withAutoDismiss(successToast(`Saved ${nameOf(contact)}.`), 6))
    await resolveNav(res, { url })
    return existing ? showContact(res, contact) : showContact(res.location(url), contact, 201)
  }

  // The view has loaded the contact for its trail, on the routes below its page too.
  const find = async (res: Response): Promise<Contact> =>
    contactOr404(await contactPage.dataOf(res.locals.nav))
  return Router()
    .use(listRoutes(store, archive), archiveRoutes(archive))
    .get('/contacts/new', page({ title: 'New contact' }), (_req, res) => showForm(res, formFor(res)))
    .post('/contacts', (_req, res) => save(res))
    .get('/contacts/check-email', async ({ query: { email, id } }, res) => {
      const { errors } = await checkContact(store, formFor(res), { email }, store.find(String(id))?.id)
      sendFragment(res, errors.email)
    })
    .get('/contacts/:id', contactPage, async (_req, res) => showContact(res, await find(res)))
    .get('/contacts/:id/edit', page({ title: 'Edit' }), async (_req, res) =>
      showForm(res, formFor(res, await find(res))),
    )
    .put('/contacts/:id', async (_req, res) => save(res, await find(res)))
    .delete('/contacts/:id', async (_req, res) => {
      acceptedFormat(res)
      const contact = await find(res)
      store.remove([contact.id])
      answerDeleted(res, `Deleted ${nameOf(contact)}.`, () => '')
    })
    .get('/contacts/:id/row', async (_req, res) =>
      sendFragment(res, row(res.locals.nav.href, await find(res))),
    )
    .get('/contacts/:id/row/edit', async (_req, res) => {
      const contact = await find(res)
      sendFragment(res, editRow(res.locals.nav.href, contact, formFor(res, contact)))
    })
    .put('/contacts/:id/row', async (req, res) => {
      const { href } = res.locals.nav
      const existing = await find(res)
      const { contact, form: checked } = await saveContact(
        store,
        formFor(res, existing),
        req.body,
        existing.id,
      )
      sendFragment(
        res.status(contact ? 200 : 422),
        contact ? row(href, contact) : editRow(href, existing, checked),
      )
    })
}
