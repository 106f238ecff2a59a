// Random sites and visits, as plain data. A link names its target by its own path and says how it is spelled, so
// the model never has to read a URL: it knows what each one was made from.
import fc from 'fast-check'

const LITERALS = ['/a', '/a/b', '/d', '/d/e', '/u', '/u/new', '/docs']
/** Narrowest first, which is the order in which they match. */
export const PATTERNS = ['/u/:id', '/u/:id/log', '/u/:id/:tab', '/docs/*path']
/** Record 2 and the document "x/gone" are missing, and "neu" is also the German slug of /u/new. */
const INSTANCES = [
  '/u/1',
  '/u/2',
  '/u/1/log',
  '/u/2/log',
  '/u/1/x',
  '/u/new/log',
  '/u/neu/log',
  '/docs/x',
  '/docs/x/y',
  '/docs/x/gone',
]
export const PATHS = [...LITERALS, ...INSTANCES]
const SLUGS = { '/a': 'ah', '/a/b': 'beh', '/u/new': 'neu', '/u/:id/log': 'protokoll' }

const some = (fields) => fc.record(fields, { requiredKeys: [] })
const sometimes = (arbitrary, oneIn = 3) =>
  fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: oneIn - 1 })
const yes = fc.constant(true)
const literal = fc.constantFrom(...LITERALS)
const path = fc.constantFrom(...PATHS)
// Declared as literals, these two would share a German URL with each other's instance.
const member = fc.constantFrom(...PATHS.filter((one) => !/ne[uw]\/log/.test(one)))
/** The bit of the visitor's `roles` that a guard asks for. Guard 3 reads the page's params instead. */
const guard = fc.nat(3)
const spelling = some({
  capitals: yes,
  basePath: yes,
  language: fc.constantFrom('en', 'de', 'fr'),
  escaped: yes,
})
// `isFormer` applies only where the page has a former URL.
const reference = fc.record({ path, spelling: sometimes(spelling, 2), isFormer: sometimes(yes) })

// To the tenant /a, a URL "/a" that is no page is its home.
const namedByFunction = reference.filter((one) => !one.path.startsWith('/a'))

const languages = fc.constantFrom(['en'], ['de'])
/** The paths that each list may name, with their German slugs. */
const LISTABLE = {
  '/u/:id': { '/u/1': 'eins', '/u/2': 'zwei' },
  '/docs/*path': { '/docs/x': 'ix', '/docs/x/y': 'ypsilon', '/docs/x/gone': 'weg' },
}

function entriesOf(pattern) {
  const entry = ([own, slug]) =>
    fc.record({
      path: fc.constant(own),
      slug: sometimes(fc.constant(slug)),
      parent: sometimes(literal, 5),
      languages: sometimes(languages, 6),
      linked: sometimes(fc.constant(false), 8),
      indexed: sometimes(fc.constant(false), 8),
      formerly: sometimes(fc.constant([`/once${own}`])),
    })
  const all = Object.entries(LISTABLE[pattern] ?? {})
  return all.length > 0
    ? sometimes(
        fc.subarray(all).chain((listed) => fc.tuple(...listed.map(entry))),
        2,
      )
    : fc.constant(undefined)
}

const pageOptions = (pattern) => ({
  list: entriesOf(pattern),
  pageLanguages: sometimes(languages, 12),
  formerly: sometimes(fc.constant([`/old${pattern}`])),
  collapsed: sometimes(yes, 6),
  indexed: sometimes(fc.constant(false), 10),
  menuTitle: sometimes(yes, 6),
  canonicalQuery: sometimes(yes, 4),
  guard: sometimes(guard),
  parent: sometimes(literal, 5),
  loadedParent: sometimes(namedByFunction, 6),
  load: sometimes(yes, PATTERNS.includes(pattern) ? 2 : 8),
  slug: sometimes(fc.constant(SLUGS[pattern]), 2),
  inMenu: sometimes(fc.constant(false), 10),
  linked: sometimes(fc.constant(false), 10),
})

const call = (name, fields) => fc.record({ call: fc.constant(name), ...fields })
const rel = fc.constantFrom('related', 'related', 'up')
const WIRING = {
  link: { source: reference, rel, target: reference },
  stored: { source: reference, rel, target: reference },
  ring: { members: fc.uniqueArray(member, { minLength: 2, maxLength: 3 }) },
  hub: { path: literal, members: fc.uniqueArray(member, { maxLength: 2 }) },
  filter: { path: member, guard: sometimes(guard, 2) },
  menuLink: { path: literal, target: reference, guard: sometimes(guard) },
  ownMenuLink: { path: literal, target: namedByFunction },
  patternLink: {},
}

const LANGUAGES = [
  undefined,
  { en: '', de: '/de', fr: 'https://example.fr' },
  { en: '/en', de: '/de', 'x-default': '/de' },
]

// Where no pattern makes "neu" a param's value, /u/neu/log is the German URL of /u/new/log.
const withPattern = (paths) =>
  paths.includes('/u/:id/log') || paths.includes('/u/:id/:tab') ? paths : [...paths, '/u/:id/:tab']

const SETTINGS = {
  basePath: fc.constantFrom('', '/app'),
  languages: fc.constantFrom(...LANGUAGES),
  trailingSlash: sometimes(yes, 4),
  isAsync: fc.boolean(),
}

/**
 * A site's settings, and its declarations in any order. `uses` is asked about each setting, page option and call
 * by its name above, so that a release is given only what it had.
 */
export function sitesWith(uses) {
  const used = (table) => Object.entries(table).filter(([name]) => uses(name))
  const page = (pattern) =>
    call('page', { path: fc.constant(pattern), ...Object.fromEntries(used(pageOptions(pattern))) })
  const wiring = fc.oneof(...used(WIRING).map(([name, fields]) => call(name, fields)))
  return fc.record({
    ...Object.fromEntries(used(SETTINGS)),
    calls: fc
      .tuple(
        fc
          .subarray([...LITERALS, ...PATTERNS], { minLength: 4 })
          .chain((paths) => fc.tuple(...withPattern(paths).map(page))),
        fc.array(wiring, { maxLength: 8, size: 'max' }),
      )
      .chain((lists) => fc.shuffledSubarray(lists.flat(), { minLength: lists.flat().length })),
  })
}

/** Requests from several visitors in turn. */
export const visits = fc.array(
  fc.record({
    path: fc.constantFrom('/', ...PATHS, '/a/none', '/a/none/more', '/none'),
    spelling,
    roles: fc.constantFrom(0, 7, 7, 1, 2, 3, 5, 6),
    tenant: sometimes(fc.constantFrom('/acme', '/a'), 4),
    via: sometimes(path, 4),
    isFormer: sometimes(yes, 4),
    query: sometimes(fc.constantFrom('page=2', 'q=a&page=3', 'q=b')),
  }),
  { minLength: 16, maxLength: 16 },
)
