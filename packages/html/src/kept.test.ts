import fc from 'fast-check'
import { expect, test } from 'vitest'
import { html, renderBreadcrumbs, renderMenu, renderNavBar, renderRelated } from './index.js'
import { Kept } from './kept.js'

const { freeze } = Object
const objectsIn = (data) => {
  const objects = [data]
  for (const object of objects)
    objects.push(...Object.values(object).filter((value) => typeof value === 'object'))
  return objects
}
const frozen = (data) => objectsIn(data).map(freeze)[0]

const text = fc.constantFrom('', 'a', 'Ü', '<>', `"&'`)
const href = fc.constantFrom('', '/a', '/b?c&d', 'javascript:x')
const few = (arbitrary) => fc.array(arbitrary, { maxLength: 3 })
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys })
const item = (depth) =>
  some(
    {
      label: text,
      href,
      active: fc.constantFrom(false, false, true),
      icon: fc.constantFrom('home', 'own'),
      htmxAttrs: some({ 'hx-get': href, class: text }),
      children: depth > 0 ? few(item(depth - 1)) : fc.constant(0).map(() => []),
    },
    ['label', 'children'],
  )
const page = fc.record({
  menu: few(item(2)),
  crumbs: few(some({ label: text, href }, ['label'])),
  groups: few(fc.record({ name: text, links: few(fc.record({ href, title: text })) })),
})
const PARTS =
  'menu menuList menuLink active icon dropdownList dropdownItem related relatedName breadcrumbs breadcrumbList breadcrumb'
const step = fc.record({
  part: fc.constantFrom(...PARTS.split(' ')),
  name: fc.constantFrom('menu', 'related', 'breadcrumbs'),
  value: text,
  change: fc.constantFrom('nothing', 'classes', 'labels', 'icons', 'data'),
  theme: fc.nat(1),
})
const everything = ({ menu, crumbs, groups }, options) =>
  [
    renderMenu(menu, options),
    renderNavBar({ items: menu }, options),
    renderBreadcrumbs(crumbs, options),
    renderRelated(groups, options),
  ].join()

test('kept markup equals fresh markup, whatever is frozen and whatever changes', () => {
  const property = fc.property(
    page,
    fc.array(fc.nat(), { maxLength: 3 }),
    fc.array(step, { minLength: 12, maxLength: 20 }),
    (sample, picks, steps) => {
      const data = structuredClone(sample)
      const objects = objectsIn(data)
      const loose = picks.map((pick) => objects[pick % objects.length])
      for (const object of objects) if (!loose.includes(object)) freeze(object)
      let picture = ''
      const themes = [
        { classes: {}, labels: {} },
        { classes: {}, labels: {}, icons: (name) => html`<i>${name}${picture}</i>` },
      ]
      for (const { part, name, value, change, theme } of steps) {
        const options = themes[theme]
        if (change === 'classes') options.classes[part] = value
        if (change === 'labels') options.labels[name] = value
        if (change === 'icons') picture = value
        if (change === 'data')
          for (const object of loose) {
            if (Array.isArray(object)) object.pop()
            else Object.assign(object, { label: value, title: value, name: value })
          }
        expect(everything(data, { ...options })).toBe(everything(structuredClone(data), options))
      }
    },
  )
  fc.assert(property, { seed: 11, numRuns: 300 })
})

test.each([
  ['a getter', (read) => freeze(Object.defineProperty({}, 'label', { get: read }))],
  ['a prototype', (read) => freeze(Object.create(Object.defineProperty({}, 'label', { get: read })))],
  ['a lazy text', (read) => freeze({ label: freeze({ toString: read }) })],
])('a frozen object may change through %s', (_, make) => {
  let count = 0
  const items = freeze([make(() => `n${count}`)])
  const menu = freeze([freeze({ label: 'Top', children: items })])
  for (; count < 5; count++) {
    expect(String(renderMenu(menu))).toContain(`>n${count}<`)
    expect(String(renderBreadcrumbs(items))).toContain(`>n${count}<`)
  }
})

test('a frozen branch is not read again, with new options each time and two themes in turn', () => {
  let reads = 0
  const get = (target, name) => ++reads && target[name]
  const menu = [
    freeze({ label: 'A', children: freeze([new Proxy(frozen({ label: 'B', icon: 'x' }), { get })]) }),
  ]
  const round = () =>
    ['a', 'b']
      .map((menuLink) => renderMenu(menu, { classes: { menuLink }, icons: () => html`<i></i>` }))
      .join()
  const first = round()
  round()
  reads = 0
  expect([round(), reads]).toEqual([first, 0])
})

test('only the latest styles are kept, and nothing deep or huge', () => {
  const kept = new Kept((_, style) => ({ style }))
  const data = frozen({})
  const twice = (value, style) => kept.get(value, [style]) ?? kept.get(value, [style])
  const first = twice(data, 'a')
  expect(twice(data, 'a')).toBe(first)
  for (const style of 'bcde') twice(data, style)
  expect(twice(data, 'a')).not.toBe(first)
  expect(twice(frozen(JSON.parse(`${'['.repeat(20)}${']'.repeat(20)}`)), 'a')).toBeUndefined()
  expect(twice(frozen(Array(20_000).fill('x')), 'a')).toBeUndefined()
})

test('a frozen chain of any depth renders the same each time', () => {
  let items = freeze([])
  for (let n = 0; n < 20_000; n++) items = freeze([freeze({ label: 'x', href: '/x', children: items })])
  const markups = new Set([1, 2, 3, 4].map(() => String(renderMenu(items))))
  expect([...markups].map((markup) => markup.match(/<\/li>/g).length)).toEqual([20_000])
})
