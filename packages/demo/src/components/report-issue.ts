import { Router } from 'express'
import { reportIssueModal, successToast, withOob } from 'linkweave/controls'
import { html, renderModal, renderToast } from 'linkweave/html'
import { sendFragment } from '../templates.js'

/** What `reportIssueButton` expects of an app: a dialog at /report-issue, and a route for it to post to. */
export function reportIssue(): Router {
  const body = html`<label class="lw-field"><span class="lw-label">What were you doing?</span><textarea class="lw-input" name="text" rows="3" required></textarea></label>`
  return Router()
    .get('/report-issue{/:requestId}', (req, res) =>
      sendFragment(
        res,
        renderModal(reportIssueModal(req.params.requestId), { body }),
      ),
    )
    .post('/report-issue{/:requestId}', (_req, res) =>
      sendFragment(
        res,
        renderToast(
          withOob(successToast('Thank you for the report.'), '#toasts'),
        ),
      ),
    )
}
