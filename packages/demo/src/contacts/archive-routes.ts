import { type Response, Router } from 'express'
import type { HrefBuilder } from 'linkweave'
import {
  type Control,
  HttpError,
  htmxAction,
  hxDelete,
  hxPost,
  redirectLink,
  withSwap,
} from 'linkweave/controls'
import { seeOther } from 'linkweave/express'
import { attrs, type Html, html } from 'linkweave/html'
import { hx } from 'linkweave/htmx'
import { sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'
import type { Archive } from './archive.js'

/** The export as it stands. While it runs, the panel asks for its own successor, so polling ends with it. */
export function archivePanel(href: HrefBuilder, { job }: Archive): Html {
  const url = href('/contacts/archive')
  const button = (control: Control): Html =>
    ui().renderControl(withSwap(control, 'outerHTML'), { asForm: true })
  if (job?.status === 'running') {
    const poll = hx({ get: url, trigger: 'every 250ms', swap: 'outerHTML' })
    return html`<div id="archive" class="lw-controls"${attrs(poll)}><label>Exporting <progress value="${job.progress}"></progress></label>
      <noscript><a href="${href('/contacts')}">Refresh</a></noscript></div>`
  }
  const download = ui().renderControl(redirectLink('Download archive', href('/contacts/archive/file')), {
    attributes: { download: true, ...hx({ boost: false }) },
  })
  const controls =
    job?.status === 'done'
      ? [download, button(htmxAction('Clear', hxDelete(url, '#archive')))]
      : [
          job && html`<span role="alert">The export failed.</span>`,
          button(htmxAction('Export all', hxPost(url, '#archive'))),
        ]
  return html`<div id="archive" class="lw-controls">${controls}</div>`
}

/** Starting, watching, downloading and clearing the export. */
export function archiveRoutes(archive: Archive): Router {
  function show(res: Response): void {
    const { href } = res.locals.nav
    // A browser that posts the form itself needs a whole page.
    if (res.req.get('sec-fetch-mode') === 'navigate') seeOther(res, href('/contacts'))
    else sendFragment(res, archivePanel(href, archive))
  }
  return Router()
    .get('/contacts/archive', (_req, res) => show(res))
    .post('/contacts/archive', (_req, res) => {
      archive.start()
      show(res)
    })
    .delete('/contacts/archive', (_req, res) => {
      archive.clear()
      show(res)
    })
    .get('/contacts/archive/file', (_req, res) => {
      if (archive.job?.status !== 'done')
        throw new HttpError({ statusCode: 404, message: 'No archive is ready. Start an export first.' })
      res.download(archive.job.file, 'contacts.json', { dotfiles: 'allow' })
    })
}
