import { createServer } from 'node:http'
import express from 'express'
import { expect, test } from 'vitest'
import { errorHandler } from '../../express.js'
import { listen } from '../../testing/servers.js'

test('renderOptions sets the labels for one request, and its own failure leaves the fixed ones', async () => {
  const logged = []
  const app = express()
    .get('/', () => {
      throw new Error('down')
    })
    .use(
      errorHandler({
        log: (error) => logged.push(error.message),
        labels: { internalError: 'Sorry.' },
        classes: { alert: 'box' },
        renderOptions({ req }) {
          if (req.query.lang === 'xx') throw new Error('no such language')
          return req.query.lang === 'de' ? { labels: { internalError: 'Pech.', goHome: 'Start' } } : undefined
        },
      }),
    )
  const origin = await listen(createServer(app))
  const get = async (lang, accept = 'text/html') =>
    (await fetch(`${origin}/?lang=${lang}`, { headers: { accept } })).text()
  expect(await get('de')).toMatch(/class="box .*Pech\..*>Start</)
  expect(JSON.parse(await get('de', 'application/json')).detail).toBe('Pech.')
  expect(await get('en')).toContain('Sorry.')
  expect(await get('xx')).toContain('Sorry.')
  expect(logged.slice(-2)).toEqual(['down', 'no such language'])
})
