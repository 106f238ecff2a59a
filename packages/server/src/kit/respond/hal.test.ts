import { form, link } from '@linkweave/forms'
import { expect, test } from 'vitest'
import { toHal } from './hal.js'

test('an empty array is in the body and in _embedded', () => {
  expect(toHal({ orders: [] }, '/orders')).toMatchObject({ orders: [], _embedded: { orders: [] } })
})

test('only a URI template is templated', () => {
  const hrefs = ['/orders{?q,page}', '/orders/{id}', '/orders?q={"a":1}', '/orders']
  const { _links } = toHal({ find: hrefs.map((href) => link({ href })) }, '/orders?q={a}')
  expect([_links.self, ..._links.find].map(({ templated }) => templated ?? false)).toEqual([
    false,
    true,
    true,
    false,
    false,
  ])
})

test.each([
  [undefined, '/shop/orders?page=2'],
  ['?/cancel', '/shop/orders?/cancel'],
  ['cancel', '/shop/cancel'],
  ['..//other.example', '/other.example'],
  ['/cancel', '/cancel'],
  ['https://pay.example/7', 'https://pay.example/7'],
])('a row’s form with the action %s has the target %s', (action, target) => {
  const row = {
    self: link({ href: '/shop/orders/7' }),
    cancel: form({ method: 'POST', action, elements: [] }),
  }
  const { _embedded } = toHal({ orders: [row] }, '/shop/orders?page=2')
  expect(_embedded.orders[0]._templates.default.target).toBe(target)
})
