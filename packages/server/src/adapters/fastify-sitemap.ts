import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'

/** The param of the sitemap's routes, by which `routesOf` tells them from the app's. */
export const SITEMAP_PARAM = 'linkweaveSitemap'

// A param, so that a literal route of the app's wins, and is no duplicate whether it comes before or after.
// It starts in mid-word, where no app's does: Fastify takes two routes that differ only in a regex for duplicates.
const STEM = '/sitema'
const FILE = `${STEM}:${SITEMAP_PARAM}(p|p-[1-9][0-9]*).xml`

// A plugin's instance inherits from the one that registered it.
function withoutPrefix(app: FastifyInstance): FastifyInstance {
  return app.prefix === '' ? app : withoutPrefix(Object.getPrototypeOf(app))
}

/** Whether a request came by one of the sitemap's routes. */
export const isForSitemap = (request: FastifyRequest): boolean =>
  SITEMAP_PARAM in ((request.params as object | undefined) ?? {})

/** The file that such a request asks for, as a path without its folder. */
export const sitemapFileOf = (request: FastifyRequest): string =>
  `${STEM}${(request.params as Record<string, string>)[SITEMAP_PARAM]}.xml`

/** Routes the sitemap's files in each folder. A hook would not do: a plugin's hooks see only its own routes. */
export function routeSitemap(
  app: FastifyInstance,
  folders: readonly string[],
  handler: (request: FastifyRequest, reply: FastifyReply) => void,
): void {
  const root = withoutPrefix(app)
  for (const folder of new Set(folders)) {
    const url = folder + FILE
    if (root.hasRoute({ method: 'GET', url })) continue
    // `hide` keeps it out of @fastify/swagger's list of the app's API.
    root.route({
      method: ['GET', 'HEAD'],
      url,
      exposeHeadRoute: false,
      schema: { hide: true } as object,
      handler,
    })
  }
}
