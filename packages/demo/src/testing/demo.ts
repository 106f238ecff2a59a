import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'
import { listen } from '../../../server/src/testing/servers.js'
import { createDemo } from '../app.js'

/** A fresh demo on loopback, until the test ends. */
export async function startDemo(settings = {}) {
  const server = createServer()
  const origin = await listen(server)
  const demo = await createDemo({ origin, htmx: '4', database: ':memory:', ...settings })
  server.on('request', demo.app)
  onTestFinished(demo.close)
  return { ...demo, origin }
}
