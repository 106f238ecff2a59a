import { form, input, link } from '@linkweave/forms'
import { describe, expect, test } from 'vitest'
import { allAdapters, siteWithSecret } from '../../testing/servers.js'
import { toHal } from './hal.js'

const TYPES = [
  'application/json',
  'application/xml',
  'application/hal+json',
  'application/prs.hal-forms+json',
]

class User {
  passwordHash = 'HASH'
  self = link({ href: '/HASH' })
  toJSON() {
    return { name: 'Ann', id: 2n ** 60n }
  }
}

describe.each(Object.entries(allAdapters))('%s', (name, serve) => {
  const serving = (handle) => serve(siteWithSecret(), { context: () => ({ admin: true }) }, handle)

  test.each([
    ['the resource', new User()],
    ['a row', [new User()]],
    ['a field deep down', { a: { b: [new User()] } }],
  ])('every format obeys toJSON() on %s', async (_where, resource) => {
    const origin = await serving(() => ({ resource }))
    for (const accept of TYPES) {
      const body = await (await fetch(`${origin}/orders`, { headers: { accept } })).text()
      expect(body).toMatch(/Ann.*[">]1152921504606846976["<]/s)
      expect(body).not.toContain('HASH')
    }
  })

  test.each([204, 205, 304])('a %i has no body, whatever the client accepts', async (status) => {
    const origin = await serving(() => ({ resource: { a: 1 }, options: { status } }))
    const response = await fetch(origin, { method: 'DELETE', headers: { accept: 'image/png' } })
    expect([response.status, await response.text()]).toEqual([status, ''])
  })

  test.skipIf(['fetch', 'Astro', 'SvelteKit'].includes(name))(
    'a status and a lifetime that were set before count',
    async () => {
      const origin = await serving(({ set }) => {
        set(201, { 'Cache-Control': 'max-age=60' })
        return { resource: {} }
      })
      for (const accept of TYPES) {
        const response = await fetch(`${origin}/orders`, { headers: { accept } })
        const titles = new Set((await response.text()).match(/Home|Secret/g))
        expect([response.status, ...titles]).toEqual([201, 'Home'])
      }
    },
  )
})

describe('HAL-FORMS', () => {
  const to = (action) => form({ method: 'POST', action, elements: input({ name: 'a' }) })
  const targetsOf = ({ _templates }) =>
    Object.fromEntries(Object.entries(_templates).map(([key, { target }]) => [key, target]))

  test('a form at any depth is a template named by its keys, and the data beside it stays', () => {
    const resource = {
      forms: { add: to('/1') },
      rows: [{ n: 1 }, { n: 2, edit: to('/2') }],
      search: to('/3'),
      none: {},
    }
    const hal = JSON.parse(JSON.stringify(toHal(resource, '/')))
    expect(targetsOf(hal)).toEqual({ default: '/3', 'forms.add': '/1', 'rows.1.edit': '/2' })
    expect([hal.forms, hal.rows, hal.none]).toEqual([undefined, [{ n: 1 }, { n: 2 }], {}])
  })

  test('no form takes the place of another, and a form may be the whole resource', () => {
    expect(targetsOf(toHal({ a: { b: to('/1') }, 'a.b': to('/2'), c: to('/3') }, '/'))).toEqual({
      'a.b': '/2',
      c: '/3',
      'a.b_': '/1',
    })
    expect(targetsOf(toHal(to('/1'), '/'))).toEqual({ default: '/1' })
  })
})
