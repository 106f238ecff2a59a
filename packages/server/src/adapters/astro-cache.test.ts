import { expect, test } from 'vitest'
import { errorsOf } from '../../../core/src/testing/sites.js'
import { navigation, respond, seeOther } from '../astro.js'
import { siteWithSecret } from '../testing/servers.js'

// Astro runs only in a built app. This keeps its options as Astro's own cache does.
function routeCache(options) {
  return {
    enabled: true,
    options,
    set(input) {
      this.options = input === false ? {} : { ...this.options, ...input }
    },
  }
}

async function visit(rules, render, { admin = true, headers } = {}) {
  const site = siteWithSecret()
  const errors = errorsOf(site)
  const url = new URL('https://example.org/orders')
  const context = { url, request: new Request(url, { headers }), locals: {}, cache: routeCache(rules) }
  const response = await navigation(site, { context: () => ({ admin }) })(context, async () =>
    render(context),
  )
  return { text: `${response.headers.get('link')} ${await response.text()}`, cache: context.cache, errors }
}
const page = () => new Response('page')

test.each([
  ['routeRules', { maxAge: 60 }, page],
  ['tags alone', { tags: ['orders'] }, page],
  ['cache.set()', {}, ({ cache }) => cache.set({ maxAge: 60 }) ?? page()],
  ['respond', { maxAge: 60 }, (context) => respond(context, {})],
])('under %s the answer has no guarded link, and stays cached', async (_name, rules, render) => {
  const { text, cache, errors } = await visit(rules, render)
  expect(text).toContain('rel="up"')
  expect(text).not.toContain('Secret')
  expect([Object.keys(cache.options).length, errors]).toEqual([1, []])
})

test('a route that opts out stays personal', async () => {
  expect((await visit({ maxAge: 60 }, ({ cache }) => cache.set(false) ?? page())).text).toContain('Secret')
})

test.each([
  ['shows a toast', (context) => respond(context, {}, { html: ({ toasts }) => toasts[0].message })],
  ['leaves a toast', () => seeOther('/', { message: 'Hello, Ann', variant: 'info' })],
  ['has a rewritten body', async (context) => new Response(await (await respond(context, {})).text())],
])('an answer that %s is not cached', async (_name, render) => {
  const headers = { cookie: 'lw-toast=variant=info&message=Hello' }
  expect((await visit({ maxAge: 60 }, render, { headers })).cache.options).toEqual({})
})

test.each([
  [true, {}, [expect.stringContaining('mounted after navigation')]],
  [false, { maxAge: 60 }, []],
])('cache.set() further out is refused only for a personal answer: %s', async (admin, options, messages) => {
  const { cache, errors } = await visit({}, page, { admin })
  cache.set({ maxAge: 60 })
  expect([cache.options, errors.map(({ message }) => message)]).toEqual([options, messages])
})
