import { createRegistry } from '@linkweave/core'
import { afterEach, expect, test, vi } from 'vitest'
import { errorsOf } from '../../../core/src/testing/sites.js'
import { createAdapter } from '../adapter.js'
import * as forAstro from '../astro.js'
import * as forExpress from '../express.js'
import * as forFastify from '../fastify.js'
import * as forFetch from '../fetch.js'
import * as forHapi from '../hapi.js'
import * as forHono from '../hono.js'
import * as forKoa from '../koa.js'
import * as forSvelteKit from '../sveltekit.js'
import { allAdapters } from '../testing/servers.js'

const origin = 'https://example.org'
afterEach(() => vi.restoreAllMocks())

function reportsOf(act) {
  const site = createRegistry()
  const errors = errorsOf(site)
  act(site)
  return errors.map(({ code, message }) => `${code} ${message}`)
}
const miss = (call, given, meant) =>
  `invalid_option ${call} there is no option "${given}". Did you mean "${meant}"?`

const withErrorHandler = Object.entries({ forExpress, forFastify, forHapi, forHono, forKoa, forFetch })
const mounts = [
  ...Object.entries({ forExpress, forFastify, forHapi, forHono, forKoa, forAstro, forSvelteKit }).map(
    ([name, adapter]) => [name, 'navigation', adapter.navigation],
  ),
  [
    'forFetch',
    'withNavigation',
    (site, options) => forFetch.withNavigation(site, () => new Response(), options),
  ],
  ['custom', 'createAdapter', createAdapter],
]

test.each(mounts)('%s: %s reports each misspelt option, nested ones too', (_name, call, mount) => {
  const options = { neighbour: true, menu: { dept: 2 }, sitemap: { origin, entires: [] }, skip: undefined }
  expect(reportsOf((site) => mount(site, options))).toEqual([
    miss(`${call}():`, 'neighbour', 'neighbours'),
    miss(`${call}(): in "menu",`, 'dept', 'depth'),
    miss(`${call}(): in "sitemap",`, 'entires', 'entries'),
  ])
})

test('an option of the fetch adapters is unknown to the others, as is a name of Object’s', () => {
  const options = { url: () => '/', constructor: 1 }
  const unknown = (name) => expect.stringContaining(`no option "${name}". Use one of: context,`)
  expect(reportsOf((site) => forKoa.navigation(site, options))).toEqual([
    unknown('url'),
    unknown('constructor'),
  ])
  expect(reportsOf((site) => forAstro.navigation(site, options))).toEqual([unknown('constructor')])
})

test.each([forAstro, forSvelteKit])(
  'sitemapEndpoint reports a misspelt option (%#)',
  ({ sitemapEndpoint }) => {
    expect(reportsOf((site) => sitemapEndpoint(site, { origin, language: {} }))).toEqual([
      miss('sitemapEndpoint():', 'language', 'languages'),
    ])
  },
)

test.each(withErrorHandler)(
  '%s: errorHandler reports to its site, or else warns once',
  (name, { errorHandler }) => {
    expect(reportsOf((site) => errorHandler({ site, loginURL: '/in' }))).toEqual([
      miss('errorHandler():', 'loginURL', 'loginUrl'),
    ])
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    errorHandler({ [name]: true })
    errorHandler({ [name]: true, site: { at: createRegistry().at } })
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining(`errorHandler(): there is no option "${name}"`)],
    ])
  },
)

test.each(Object.entries(allAdapters))(
  '%s: respond reports once, and still answers',
  async (_name, serve) => {
    const site = createRegistry()
    const errors = errorsOf(site)
    const server = await serve(site, {}, () => ({ resource: { a: 1 }, options: { staus: 201 } }))
    expect([(await fetch(server)).status, (await fetch(server)).status]).toEqual([200, 200])
    expect(errors.map(({ message }) => message)).toEqual([
      'respond(): there is no option "staus". Did you mean "status"?',
    ])
  },
)

test('respond warns where the request has no navigation', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  await forFetch.respond(new Request(origin), {}, { format: ['json'] })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "formats"?')]])
})
