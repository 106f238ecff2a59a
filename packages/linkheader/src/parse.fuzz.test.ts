import { expect } from 'vitest'
import { fuzz, soup } from '../../core/src/testing/fuzz.js'
import { linkHeader, parseLinkHeader } from './index.js'

const PIECES = [
  '<',
  '>',
  '</a>;rel=x',
  ';',
  ',',
  '"',
  '\\',
  '=',
  ' ',
  'rel',
  ';title=',
  ';title*=',
  "UTF-8''",
  '%',
  '%C3%A9',
  ';__proto__',
  ';hreflang=',
  '\r\n',
]

fuzz('any header is read, and what can be written from it reads back the same', soup(...PIECES), (text) => {
  const links = parseLinkHeader(`</first>; rel=up, ${text}`)
  expect(links[0]).toEqual({ href: '/first', rel: 'up' })
  let written: string
  try {
    written = linkHeader(links)
  } catch (error) {
    expect(error.message).toContain('is not a valid')
    return
  }
  expect(written).toMatch(/^[ -~]*$/)
  expect(linkHeader(parseLinkHeader(written))).toBe(written)
})
