import { expect, test } from 'vitest'
import { warningsOf } from '../../common/src/testing/console.js'
import * as htmx from './index.js'

test.each([
  ['hx', 'confirm', { delete: '/a', confrim: 'Sure?' }],
  ['trigger', 'delay', 'input', { dealy: 300 }],
  ['swap', 'settle', 'outerHTML', { setle: 300 }],
  ['htmxHeaders', 'pushUrl', { pushURL: '/a' }],
  ['htmxHeaders', 'target', { location: { path: '/a', traget: '#a' } }],
])('%s warns once of a near miss of %s', async (name, meant, ...given) => {
  expect(await warningsOf(() => Reflect.get(htmx, name)(...given))).toEqual([
    expect.stringMatching(`^linkweave: ${name}\\(\\): .* Did you mean "${meant}"`),
  ])
})

test('an option that is like no other is reported with the list of options', async () => {
  const said = await warningsOf(() => expect(htmx.swap('outerHTML', { focus: true })).toBe('outerHTML'))
  expect(said).toEqual([expect.stringContaining('there is no option "focus". Use one of: swap, settle')])
})
