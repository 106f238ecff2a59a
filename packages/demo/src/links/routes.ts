import { type Response, Router } from 'express'
import { LinkweaveError, rel } from 'linkweave'
import { confirmAction, HttpError, hxDelete, successToast } from 'linkweave/controls'
import { page, respond, seeOther } from 'linkweave/express'
import { checkForm, form, input, select, withErrors } from 'linkweave/forms'
import { HTMX_VARY, htmxHeaders, htmxRequest } from 'linkweave/htmx'
import { inspectorPage } from 'linkweave/inspector'
import type { LinkStore, StoredLink } from 'linkweave/sqlite'
import { renderTemplate } from '../templates.js'
import type { Site } from '../visitor/visitor.js'

const PATH = '/admin/links'

const addForm = form({
  method: 'POST',
  action: PATH,
  elements: [
    input({ label: 'From page', name: 'source', required: true, placeholder: '/inventory' }),
    select({
      label: 'Relation',
      name: 'rel',
      required: true,
      options: ['related', 'next', 'prev', 'help'].map((value, at) => ({ value, selected: at === 0 })),
    }),
    input({ label: 'To page or URL', name: 'href', required: true, placeholder: '/contacts' }),
    input({ label: 'Title', name: 'title' }),
  ],
})

// The store names what is wrong with a link. Any other failure is the database's.
function problemOf(error: unknown): string {
  if (error instanceof LinkweaveError && error.code !== 'store_failed')
    return error.message.replace(/^\w+\(\): /, 'Not stored: ')
  throw new HttpError({ statusCode: 503, message: 'The link store cannot be reached.', cause: error })
}

/** The editor for stored links, and the inspector. A real app would let only administrators in. */
export function storedLinks(site: Site, store: () => LinkStore): Router {
  site.hub('/admin', 'Admin', [rel(PATH, 'Stored links')])

  async function show(res: Response, add: typeof addForm, status = 200): Promise<void> {
    const stored = await store().list()
    const removal = ({ source, rel, href }: StoredLink): object =>
      confirmAction(
        'Remove',
        hxDelete(res.locals.nav.href(PATH, {}, { source, rel, href }), 'body'),
        'Remove this link?',
      )
    return respond(
      res,
      { stored, add },
      { status, html: ({ toasts }) => renderTemplate(res, 'links/links', { stored, add, removal, toasts }) },
    )
  }

  return Router()
    .get(PATH, (_req, res) => show(res, addForm))
    .post(PATH, async (req, res) => {
      const { ok, form: filled, values } = await checkForm(addForm, req.body)
      if (!ok) return show(res, filled, 422)
      const problem = await store().add(values.source, values).catch(problemOf)
      return problem
        ? show(res, withErrors(filled, { '': problem }), 422)
        : seeOther(res, PATH, successToast('The link is live.'))
    })
    .delete(PATH, async ({ query }, res) => {
      const problem = await store()
        .remove(String(query.source), String(query.href), String(query.rel))
        .catch(problemOf)
      if (typeof problem === 'string')
        throw new HttpError({ statusCode: 400, message: 'That is not a stored link.' })
      seeOther(res, PATH, successToast('The link is gone.'))
    })
    .get(
      '/_graph',
      page({ title: 'The site as a graph', menuTitle: 'Graph', inSitemap: false }),
      async (req, res) => {
        res.vary(HTMX_VARY)
        // The inspector has its own styles, script and policy, which a boosted link would not load.
        if (htmxRequest(req.headers).isHtmx)
          res.set(htmxHeaders({ redirect: res.locals.nav.href('/_graph') })).end()
        else {
          const { body, headers } = await inspectorPage(site)
          res.set(headers).send(body)
        }
      },
    )
}
