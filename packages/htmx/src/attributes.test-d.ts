import { expectTypeOf, test } from 'vitest'
import { hx, swap, trigger } from './index.js'

test('a misspelt value does not compile', () => {
  expectTypeOf(
    hx({ swap: swap('delete', { swap: '1s' }), trigger: ['load', trigger('saved')], sync: 'this:drop' }),
  ).toBeObject()
  // @ts-expect-error: not a swap style
  hx({ swap: 'outerHtml' })
  // @ts-expect-error: not a known event
  hx({ trigger: 'clcik' })
  // @ts-expect-error: not a strategy
  hx({ sync: 'this:latest' })
  // @ts-expect-error: not an encoding
  hx({ encoding: 'multipart' })
  // @ts-expect-error: only 2.x has it
  trigger('click', { queue: 'last' })
  // @ts-expect-error: not a duration
  trigger('input', { delay: '300' })
})
