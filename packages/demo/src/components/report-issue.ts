import { Router } from 'express'
import { reportIssueModal, successToast, withOob } from 'linkweave/controls'
import { type Html, html } from 'linkweave/html'
import { sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'

/** What `reportIssueButton` expects of an app: a dialog at /report-issue, and a route for it to post to. */
export function reportIssue(): Router {
  const body = (): Html =>
    html`<label class="${ui().classOf('field')}"><span class="${ui().classOf('label')}">What were you doing?</span><textarea class="${ui().classOf('input')}" name="text" rows="3" required></textarea></label>`
  return Router()
    .get('/report-issue{/:requestId}', (req, res) =>
      sendFragment(
        res,
        ui().renderModal(reportIssueModal(req.params.requestId), {
          body: body(),
        }),
      ),
    )
    .post('/report-issue{/:requestId}', (_req, res) =>
      sendFragment(
        res,
        ui().renderToast(
          withOob(successToast('Thank you for the report.'), '#toasts'),
        ),
      ),
    )
}
