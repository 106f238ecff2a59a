import { createRegistry } from '@linkweave/core'
import { expect, test } from 'vitest'

test.each([
  ['fulfils', () => Promise.resolve('Hilfe')],
  ['rejects', () => Promise.reject(new Error('no texts'))],
])('a translate() whose promise %s is reported, and the text stays', (_how, translate) => {
  const site = createRegistry({ translate })
  const errors = []
  site.on('error', (error) => errors.push(error))
  site.page('/help', { title: 'Help' })
  expect(site.at('/help').breadcrumbs.map(({ label }) => label)).toEqual(['Home', 'Help'])
  expect(errors[0]).toMatchObject({ code: 'translate_failed', message: expect.stringContaining('promise') })
})
