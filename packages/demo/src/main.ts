import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createDemo } from './app.js'

const htmx = process.env.HTMX ?? '4'
if (htmx !== '2' && htmx !== '4') {
  console.error(`HTMX is "${htmx}". Set it to 2 or 4.`)
  process.exit(1)
}

const server = createServer().listen(Number(process.env.PORT ?? 3000), '127.0.0.1')
await once(server, 'listening').catch((error: Error) => {
  console.error(`The demo could not listen (${error.message}). Set PORT to a free port.`)
  process.exit(1)
})
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
server.on('request', createDemo({ origin, htmx }).app)
console.log(`linkweave demo: ${origin}`)
