import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

/** The param of the sitemap's routes, by which `routesOf` tells them from the app's. */
export const SITEMAP_PARAM = 'linkweaveSitemap'

// The route has a param, so that a literal route of the app's wins and is no duplicate, whichever comes first.
// The param starts in mid-word, where no app's does: Fastify takes two routes that differ only in a regex for duplicates.
const STEM = '/sitema'
const FILE = `${STEM}:${SITEMAP_PARAM}(p|p-[1-9][0-9]*).xml`

// A plugin's instance inherits from the one that registered it.
function withoutPrefix(app: FastifyInstance): FastifyInstance {
  return app.prefix === '' ? app : withoutPrefix(Object.getPrototypeOf(app))
}

/** The instance whose hooks see every request, those without a route too. */
export function rootOf(app: FastifyInstance): FastifyInstance {
  const parent = Object.getPrototypeOf(app)
  return parent?.addHook ? rootOf(parent) : app
}

/** Whether a request came by one of the sitemap's routes. */
export const isForSitemap = (request: FastifyRequest): boolean =>
  SITEMAP_PARAM in ((request.params as object | undefined) ?? {})

type Handler = (request: FastifyRequest, reply: FastifyReply) => void

function addRoute(app: FastifyInstance, folder: string, handler: Handler): void {
  const url = folder + FILE
  if (app.hasRoute({ method: 'GET', url: app.prefix.replace(/\/$/, '') + url })) return
  // `hide` keeps it out of @fastify/swagger's list of the app's API.
  app.route({
    method: ['GET', 'HEAD'],
    url,
    exposeHeadRoute: false,
    schema: { hide: true } as object,
    handler,
  })
}

/** Routes the sitemap's files in each folder. A plugin's hook would not do, since it sees only that plugin's routes. */
export function routeSitemap(app: FastifyInstance, folders: readonly string[], handler: Handler): void {
  for (const folder of new Set(folders)) addRoute(withoutPrefix(app), folder, handler)
}

/**
 * Serves the sitemap under a request's own prefix, which is not known in time to be routed. `trySitemap` says
 * whether it has answered.
 */
export function hookSitemap(
  app: FastifyInstance,
  trySitemap: (request: FastifyRequest, reply: FastifyReply) => boolean,
  handler: Handler,
): void {
  // Under a prefix such as "/:tenant", `basePath` may read params, which only a route has.
  if (app.prefix !== '') addRoute(app, '', handler)
  rootOf(app).addHook('preHandler', (request, reply, done) => {
    const hasOwnRoute =
      !request.is404 && (isForSitemap(request) || request.routeOptions.url?.includes('/sitemap'))
    if (hasOwnRoute || !trySitemap(request, reply)) done()
  })
}
