import { createServer } from 'node:http'
import { listen } from '../../../server/src/testing/servers.js'
import { createDemo } from '../app.js'

/** A fresh demo on loopback, until the test ends. */
export async function startDemo(settings = {}) {
  const server = createServer()
  const origin = await listen(server)
  const demo = createDemo({ origin, htmx: '4', ...settings })
  server.on('request', demo.app)
  return { ...demo, origin }
}
