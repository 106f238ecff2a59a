// One framework's app that serves the signed-in page, with linkweave or by hand. It prints its port.
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createAdaptorServer } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { navigation as forExpress } from 'linkweave/express'
import { navigation as forFastify } from 'linkweave/fastify'
import { navigation as forHono } from 'linkweave/hono'
import { navigationByHand, renderByHand } from './signed-in/by-hand.js'
import { declare, render } from './signed-in/declared.js'
import { departmentsOf, type User, userOf } from './signed-in/site.js'

const ROUTE = '/:department/:list'
const CONTENT = '<p>A page.</p>'.repeat(150)

const [framework = '', variant] = process.argv.slice(2)
const isByHand = variant === 'by-hand'
const departments = departmentsOf()
const site = declare(departments)
const navigate = navigationByHand(departments)

const signedIn = (cookie = ''): User => userOf(Number(cookie.slice('session='.length)))
const layout = (navigation: string): string =>
  `<!doctype html><title>List</title>${navigation}<main>${CONTENT}</main>`

// By hand there is no middleware at all: the handler does everything.
const servers: Record<string, () => Promise<Server>> = {
  async Express() {
    const app = express()
    if (isByHand) {
      app.get(ROUTE, (req, res) => {
        const nav = navigate(req.url, signedIn(req.headers.cookie))
        res.setHeader('Link', nav.header).send(layout(renderByHand(nav)))
      })
    } else {
      app.use(
        forExpress(site, {
          context: (req) => signedIn(req.headers.cookie),
          language: (req) => signedIn(req.headers.cookie).language,
        }),
      )
      app.get(ROUTE, (_req, res) => void res.send(layout(render(res.locals.nav))))
    }
    return createServer(app)
  },
  async Fastify() {
    const app = Fastify()
    const type = 'text/html; charset=utf-8'
    if (isByHand) {
      app.get(ROUTE, (request, reply) => {
        const nav = navigate(request.url, signedIn(request.headers.cookie))
        reply
          .header('link', nav.header)
          .type(type)
          .send(layout(renderByHand(nav)))
      })
    } else {
      await app.register(
        forFastify(site, {
          context: (request) => signedIn(request.headers.cookie),
          language: (request) => signedIn(request.headers.cookie).language,
        }),
      )
      app.get(ROUTE, (request, reply) => void reply.type(type).send(layout(render(request.nav))))
    }
    await app.ready()
    return app.server
  },
  async Hono() {
    const app = new Hono()
    if (isByHand) {
      app.get(ROUTE, (c) => {
        const nav = navigate(c.req.path, signedIn(c.req.header('cookie')))
        c.header('Link', nav.header)
        return c.html(layout(renderByHand(nav)))
      })
    } else {
      app.use(
        forHono(site, {
          context: (c) => signedIn(c.req.header('cookie')),
          language: (c) => signedIn(c.req.header('cookie')).language,
        }),
      )
      app.get(ROUTE, (c) => c.html(layout(render(c.get('nav')))))
    }
    return createAdaptorServer(app) as Server
  },
}

const server = await servers[framework]?.()
if (!server) throw new Error(`There is no app for "${framework}". Use: ${Object.keys(servers).join(', ')}`)
server.listen(0, '127.0.0.1', () => console.log((server.address() as AddressInfo).port))
process.stdin.resume().on('end', () => process.exit())
