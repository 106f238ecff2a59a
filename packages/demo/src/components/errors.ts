import {
  errorControlsForStatus,
  HttpError,
  htmxAction,
  hxGet,
  hxPost,
  reportIssueButton,
  withControls,
  withErrorTarget,
} from 'linkweave/controls'
import { type Content, html } from 'linkweave/html'
import { sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'
import { type Family, result, TRY } from './family.js'

const MESSAGES: Record<string, string> = {
  401: 'Log in to see this.',
  403: 'Only administrators may do that.',
  404: 'That order does not exist.',
}

function thrown(): Content {
  // The route throws an HttpError, and errorHandler() answers.
  const controls = ['401', '403', '404'].map((status) =>
    htmxAction(`Fail with ${status}`, hxPost(`${TRY}/fail/${status}`)),
  )
  return ui().renderControls(controls)
}

function nearby(): Content {
  // Every other call fails, so Retry works.
  const load = htmxAction('Load stock', hxGet(`${TRY}/flaky`, '#stock'))
  return [
    ui().renderControl(withErrorTarget(load, '#stock-error')),
    html`<div id="stock-error"></div>`,
    result('stock'),
  ]
}

function rendered(): Content {
  const error = {
    statusCode: 500,
    message: 'The report could not be made.',
    requestId: 'r-42',
    controls: errorControlsForStatus(500),
  }
  return ui().renderError(
    withControls(error, reportIssueButton('Report Issue', 'r-42')),
  )
}

/** Errors and the ways out of them. */
export const errors: Family = {
  title: 'Errors',
  lead: 'A failed request shows why, and what to do next.',
  source: import.meta.url,
  examples: {
    'Thrown by a route': thrown,
    'Shown beside its control': nearby,
    'Rendered by hand': rendered,
  },
  routes(router) {
    let calls = 0
    router.post('/fail/:status', ({ params: { status } }, _res, next) => {
      if (!Object.hasOwn(MESSAGES, status)) return next()
      const controls = errorControlsForStatus(Number(status), {
        homeUrl: '/',
        loginUrl: '/admin',
      })
      throw new HttpError({
        statusCode: Number(status),
        message: String(MESSAGES[status]),
        controls,
        closable: true,
      })
    })
    router.get('/flaky', (_req, res) => {
      if (calls++ % 2 === 0)
        throw new HttpError({
          statusCode: 503,
          message: 'The stock service is busy.',
        })
      sendFragment(res, '860 bearings are in stock.')
    })
  },
}
