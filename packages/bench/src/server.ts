// One framework's app, with the adapter or with the same header as a constant. It prints its port.
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createAdaptorServer } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { navigation as forExpress } from 'linkweave/express'
import { navigation as forFastify } from 'linkweave/fastify'
import { navigation as forHono } from 'linkweave/hono'
import { linkHeader } from 'linkweave/linkheader'
import { register, sectionsOf } from './sites.js'

const [framework = '', variant, path = ''] = process.argv.slice(2)
const hasAdapter = variant === 'adapter'
const site = register(sectionsOf(1000), true)
const header = linkHeader(site.at(path).links)
const page = '<p>A page.</p>'.repeat(150)

// The constant is set where an app would set it for all its routes: in a middleware or a hook.
const servers: Record<string, () => Promise<Server>> = {
  async Express() {
    const app = express().use(
      hasAdapter ? forExpress(site) : (_req, res, next) => res.setHeader('Link', header) && next(),
    )
    return createServer(app.get(path, (_req, res) => res.send(page)))
  },
  async Fastify() {
    const app = Fastify()
    if (hasAdapter) await app.register(forFastify(site))
    else {
      app.addHook('preHandler', (_request, reply, done) => {
        reply.header('link', header)
        done()
      })
    }
    await app.get(path, (_request, reply) => void reply.type('text/html').send(page)).ready()
    return app.server
  },
  async Hono() {
    const app = new Hono()
    if (hasAdapter) app.use(forHono(site))
    else {
      app.use(async (c, next) => {
        c.header('Link', header)
        await next()
      })
    }
    return createAdaptorServer(app.get(path, (c) => c.html(page))) as Server
  },
}

const server = await servers[framework]?.()
server?.listen(0, '127.0.0.1', () => console.log((server.address() as AddressInfo).port))
process.stdin.resume().on('end', () => process.exit())
