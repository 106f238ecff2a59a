// A Fastify app that serves a menu of categories from SQLite, with linkweave or by hand. It prints its port.
import type { AddressInfo } from 'node:net'
import Fastify from 'fastify'
import Database from 'libsql'
import { navigation } from 'linkweave/fastify'
import { renderMenu } from 'linkweave/html'
import { navigationByHand } from './by-hand.js'
import { CATEGORIES, type Category } from './categories.js'
import { declare } from './declared.js'

const ROUTE = '/categories/:id'
const TYPE = 'text/html; charset=utf-8'
const CONTENT = '<p>A page.</p>'.repeat(150)

const db = new Database(':memory:')
db.exec('CREATE TABLE categories (id INTEGER PRIMARY KEY, name TEXT NOT NULL, above INTEGER)')
const insert = db.prepare('INSERT INTO categories VALUES (?, ?, ?)')
for (const { id, name, above } of CATEGORIES) insert.run([id, name, above])

// The driver is slow to hand over rows one by one, which would flatter us, so they come as one JSON text.
const query = db.prepare(
  "SELECT json_group_array(json_object('id', id, 'name', name, 'above', above)) AS json FROM categories",
)
const readCategories = (): Category[] => JSON.parse((query.get() as { json: string }).json)

const layout = (menu: unknown): string => `<!doctype html><title>Shop</title>${menu}<main>${CONTENT}</main>`

const app = Fastify()
if (process.argv[2] === 'by-hand') {
  app.get<{ Params: { id: string } }>(ROUTE, (request, reply) => {
    const { header, menu } = navigationByHand(readCategories(), Number(request.params.id))
    reply.header('link', header).type(TYPE).send(layout(menu))
  })
} else {
  await app.register(navigation(declare(readCategories)))
  app.get(ROUTE, (request, reply) => void reply.type(TYPE).send(layout(renderMenu(request.nav.menu))))
}
await app.listen({ port: 0, host: '127.0.0.1' })
console.log((app.server.address() as AddressInfo).port)
process.stdin.resume().on('end', () => process.exit())
