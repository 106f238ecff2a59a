import { setTimeout as sleep } from 'node:timers/promises'
import { confirmAction, HttpError, hxPost } from 'linkweave/controls'
import type { Content } from 'linkweave/html'
import { sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'
import { type Family, result, TRY } from './family.js'

const TOKEN = 'demo-token'

function held(): Content {
  // In the browser, once:
  //   authorize(async () => ({
  //     Authorization: `Bearer ${await getToken()}`,
  //   }))
  const request = hxPost(`${TRY}/protected`, '#token-result')
  const control = confirmAction('Close the month', request, 'Close it?')
  return [ui().renderControl(control), result('token-result')]
}

/** A request that waits for a token. */
export const token: Family = {
  title: 'Async token',
  lead: 'A request is held until a slow token has arrived.',
  source: import.meta.url,
  examples: { 'A protected action': held },
  routes: (router) =>
    router
      .get('/token', async (_req, res) =>
        res.type('text').send(await sleep(400, TOKEN)),
      )
      .post('/protected', (req, res) => {
        if (req.get('authorization') !== `Bearer ${TOKEN}`)
          throw new HttpError({
            statusCode: 401,
            message: 'The token is missing.',
          })
        sendFragment(
          res,
          'The month is closed. The token came with the request.',
        )
      }),
}
