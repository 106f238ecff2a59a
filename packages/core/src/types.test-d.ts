import { expectTypeOf, test } from 'vitest'
import { createRegistry, type Params } from './index.js'

const site = createRegistry<{ user: string }>()

test('params are typed from the pattern, and context from the registry', () => {
  expectTypeOf<Params<'/o/:org/f/*rest?x=:y'>>().toEqualTypeOf<{
    readonly org: string
    readonly rest: string
  }>()
  site.page('/u/:id', {
    title: ({ params, context }) => {
      expectTypeOf(params).toEqualTypeOf<{ readonly id: string }>()
      expectTypeOf(context).toEqualTypeOf<{ user: string } | undefined>()
      return params.id
    },
  })
  // @ts-expect-error: the pattern has no such param
  site.page('/u/:id', { visible: ({ params }) => params.name === '' })
  // @ts-expect-error: not the registry's context
  site.at('/', { context: { user: 1 } })
})

test('href needs every param', () => {
  expectTypeOf(site.href('/about')).toBeString()
  site.href('/about', {}, { q: 1 })
  site.href('/u/:id', { id: 7 })
  // @ts-expect-error: no params
  site.href('/u/:id')
  // @ts-expect-error: one is missing
  site.at('/').href('/o/:org/u/:id', { id: 7 })
})
