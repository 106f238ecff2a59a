import type { FastifyPluginCallback } from 'fastify'
import { formMethodOf, isPostedForm } from '../kit/node/index.js'

/** Names a plugin, and puts its hooks on the app that registers it: Fastify would keep them to its own, empty, scope. */
export function unscoped(name: string, plugin: FastifyPluginCallback): FastifyPluginCallback {
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: name,
  })
}

/** A plugin, to register first and on the root, that routes a posted form by its `_method` field: PUT, PATCH or DELETE. */
export function methodOverride(): FastifyPluginCallback {
  return unscoped('linkweave-method', (app, _options, registered) => {
    app.addHook('onRequest', (request, reply, done) => {
      const { raw } = request
      if (!isPostedForm(raw)) return done()
      formMethodOf(raw)
        .then((method) => {
          if (!method) return done()
          // Fastify has chosen the route before any hook runs, so the request starts again, `rewriteUrl` included.
          reply.hijack()
          raw.method = method
          raw.url = request.originalUrl
          app.routing(raw, reply.raw)
        })
        .catch(done)
    })
    registered()
  })
}
