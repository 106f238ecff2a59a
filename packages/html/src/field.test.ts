import { input } from '@linkweave/forms'
import { renderField } from '@linkweave/html'
import { expect, test } from 'vitest'

const markupOf = (options) => String(renderField(input({ name: 'secret', checkUrl: '/check', ...options })))

test('a field is checked by GET as it is typed', () => {
  expect(markupOf({})).toContain('hx-get="/check"')
})

test('a password is checked by POST, which keeps it out of URLs', () => {
  const markup = markupOf({ type: 'password' })
  expect(markup).toContain('hx-post="/check"')
  expect(markup).not.toContain('hx-get')
})
