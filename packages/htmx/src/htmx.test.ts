import fc from 'fast-check'
import { expect, test } from 'vitest'
import { htmxHeaders, htmxRequest, hx, swap, trigger } from './index.js'

test.each([
  [{}, false],
  [{ 'hx-request': 'true' }, true],
  [{ 'hx-request': 'true', 'hx-boosted': 'true' }, false],
  [{ 'hx-request': 'true', 'hx-boosted': 'true', 'hx-request-type': 'partial' }, true],
  [{ 'hx-request': 'true', 'hx-request-type': 'full' }, false],
  [{ 'hx-history-restore-request': 'true', 'hx-request-type': 'partial' }, false],
])('%j wants a fragment: %s', (headers, wanted) => {
  for (const given of [headers, new Headers(headers)]) expect(htmxRequest(given).wantsFragment).toBe(wanted)
})

test('values are decoded as each version encodes them, and junk stays text', () => {
  expect(
    htmxRequest({ 'hx-target': '%41', 'hx-trigger': '%41', 'hx-trigger-uri-autoencoded': 'true' }),
  ).toMatchObject({ targetId: '%41', triggerId: 'A' })
  expect(htmxRequest({ 'hx-source': 'a#%E0', 'hx-target': 'div', 'hx-prompt': '%41', get: 'x' })).toEqual({
    isHtmx: false,
    wantsFragment: false,
    boosted: false,
    historyRestore: false,
    triggerId: '%E0',
    prompt: 'A',
  })
})

test('response headers are printable ASCII whatever the text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', minLength: 1 }), (text) => {
      const headers = htmxHeaders({
        location: `/${text}`,
        pushUrl: `/${text}`,
        retarget: text,
        trigger: { saved: { text } },
        triggerAfterSwap: text,
      })
      expect(Object.values(headers).join('')).toMatch(/^[ -~]+$/)
      expect(JSON.parse(headers['HX-Trigger'])).toEqual({ saved: { text } })
    }),
    { seed: 5 },
  )
})

test.each([
  { redirect: ' java\nscript:x' },
  { location: { path: 'js:x' } },
  { pushUrl: 'data:,' },
  { pushUrl: true },
  { redirect: '/a', refresh: true },
])('htmxHeaders refuses %j', (options) => expect(() => htmxHeaders(options)).toThrow('htmxHeaders()'))

test('hx writes both spellings where the versions differ, and keeps text as text', () => {
  expect(
    hx({
      post: '/a',
      boost: true,
      disable: 'this',
      confirm: 'js:x',
      trigger: ['load', trigger('every 2s')],
      pushUrl: false,
    }),
  ).toEqual({
    'hx-post': '/a',
    'hx-trigger': 'load, every 2s',
    'hx-boost': 'true',
    'hx-boost:inherited': 'true',
    'hx-disabled-elt': 'this',
    'hx-disable:append': 'this',
    'hx-confirm': '\u2060js:x',
    'hx-push-url': 'false',
  })
  expect(() => hx({ get: 'js:x' })).toThrow('"get"')
})

test('triggers and swaps', () => {
  expect(
    trigger('keyup', {
      key: 'Enter',
      shift: true,
      changed: true,
      once: true,
      delay: 300,
      throttle: '1s',
      from: '#q',
    }),
  ).toBe("keyup[key=='Enter'&&shiftKey] changed once delay:300ms throttle:1s from:#q")
  expect(swap('outerHTML', { swap: '1s', settle: 0, transition: true, scroll: 'top', show: 'none' })).toBe(
    'outerHTML swap:1s settle:0ms transition:true scroll:top show:none',
  )
  for (const args of [['click[x]'], ['click', { from: 'closest form' }], ['click', { delay: 'soon' }]])
    expect(() => trigger(...args)).toThrow(TypeError)
})
