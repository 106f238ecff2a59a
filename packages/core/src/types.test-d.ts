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

test('a param may be in braces, or have text round it', () => {
  expectTypeOf<keyof Params<'/@:user/:id.html/v{version}/{rest*}'>>().toEqualTypeOf<
    'user' | 'id' | 'version' | 'rest'
  >()
  expectTypeOf<keyof Params<'/C++:Intro/std::vector/{2024}/{a b}/[slug]'>>().toBeNever()
  site.href('/pets/{id}', { id: 7 })
  // @ts-expect-error: no params
  site.href('/@:user')
})

test('data is typed from load, and only load gives a handle', async () => {
  const product = site.page('/products/{id}', {
    load: async ({ params, context }) => (context?.user ? { name: params.id, category: 7 } : null),
    title: ({ data }) => data.name,
    parent: ({ data, params }) => {
      expectTypeOf(data).toEqualTypeOf<{ name: string; category: number }>()
      return `/categories/${data.category}?from=${params.id}`
    },
  })
  expectTypeOf(await product.dataOf(site.at('/'))).toEqualTypeOf<
    { name: string; category: number } | undefined
  >()
  expectTypeOf(site.page('/a/:id', { parent: ({ params }) => `/b/${params.id}` })).toBeVoid()
  expectTypeOf(site.page('/a', { title: 'A' })).toBeVoid()
  // @ts-expect-error: there is no data without load
  site.page('/a', { title: ({ data }) => data })
  site.menuLink('/teams/:id', '/teams/:id?tab=a', {
    visible: ({ params, context }) => params.id === context?.user,
  })
})

test('a list types its params, and the data of its functions and its handle', () => {
  const rows = [{ id: 1, name: 'Tea', above: null as number | null }]
  const category = site.page('/c/:id', {
    list: async () => rows.map((row) => ({ params: { id: row.id }, data: row, order: row.above })),
    title: ({ data, params }) => {
      expectTypeOf(params).toEqualTypeOf<{ readonly id: string }>()
      return data.name
    },
    parent: ({ data }) => (data.above ? `/c/${data.above}` : '/'),
  })
  expectTypeOf(category.dataOf).returns.resolves.toEqualTypeOf<(typeof rows)[number] | undefined>()
  expectTypeOf(category.refresh()).toEqualTypeOf<Promise<void>>()

  site.page('/d/*path', {
    async *list() {
      yield { params: { path: 'a/b' }, data: { heading: 'B' } }
    },
    title: ({ data }) => data.heading,
  })
  // @ts-expect-error: the pattern's param is "id"
  site.page('/c/:id', { list: () => [{ params: { key: 1 } }] })
  site.page('/c/:id', {
    list: () => [{ params: { id: 1 }, data: { name: '' } }],
    // @ts-expect-error: the rows have no such field
    title: ({ data }) => data.label,
  })
})

test('with a load too, the functions get either record, and the handle the loaded one', () => {
  const product = site.page('/p/:id', {
    list: () => [{ params: { id: 1 }, data: { name: 'Tea' } }],
    load: async ({ params }) => ({ name: params.id, price: 3 }),
    title: ({ data }) => {
      expectTypeOf(data).toEqualTypeOf<{ name: string } | { name: string; price: number }>()
      return data.name
    },
  })
  expectTypeOf(product.dataOf).returns.resolves.toEqualTypeOf<{ name: string; price: number } | undefined>()
})

test('linkTo needs every param, and a menu link may be a function of the context', () => {
  expectTypeOf(site.at('/').linkTo('/u/:id', { id: 1 })?.title).toEqualTypeOf<string | undefined>()
  // @ts-expect-error: the param is missing
  site.at('/').linkTo('/u/:id')
  site.menuLink('/', ({ context }) => context && `/u/${context.user}`)
})

test("a page's handle writes its URL, typed by its pattern", () => {
  const order = site.page('/orders/:id')
  expectTypeOf(order.href({ id: 1 }, { tab: 'a' })).toBeString()
  expectTypeOf(site.page('/about').href()).toBeString()
  expectTypeOf(site.page('/p/:id', { load: () => 1 }).href({ id: 1 })).toBeString()
  // @ts-expect-error: the param is missing
  order.href()
  // @ts-expect-error: the pattern has no such param
  order.href({ key: 1 })
  expectTypeOf((): void => site.page('/about')).toBeFunction()
})
