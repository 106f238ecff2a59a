import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { createDemo } from './app.js'

function stop(problem: string): never {
  console.error(problem)
  process.exit(1)
}

const {
  PORT = '3000',
  HTMX: htmx = '4',
  DATABASE: database = fileURLToPath(new URL('../demo.db', import.meta.url)),
} = process.env
if (htmx !== '2' && htmx !== '4') stop(`HTMX is "${htmx}". Set it to 2 or 4.`)
if (!/^\d+$/.test(PORT) || Number(PORT) > 65535) stop(`PORT is "${PORT}". Set it to a number up to 65535.`)

// Listening comes first, since with PORT=0 only that tells the origin.
const server = createServer().listen(Number(PORT), '127.0.0.1')
await once(server, 'listening').catch((error: Error) =>
  stop(`The demo could not listen (${error.message}). Set PORT to a free port.`),
)
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
const starting = createDemo({
  origin,
  htmx,
  database,
  linksDatabaseUrl: process.env.LINKS_DATABASE_URL,
}).catch((error: Error) => stop(`The demo could not start: ${error.message}`))
server.on('request', async (req, res) => (await starting).app(req, res))

const demo = await starting
for (const signal of ['SIGINT', 'SIGTERM'])
  process.once(signal, () => demo.close().finally(() => process.exit()))
console.log(`linkweave demo: ${origin}`)
