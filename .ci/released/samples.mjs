// What a release is asked to store: every kind of declaration and option, and paths that are easy to misread.

const ODD_PATHS = [
  '/über uns',
  '/日本語/😀',
  '/a%2Fb',
  '/100%25',
  '/wiki/C++:Intro',
  '/docs/std::vector',
  '/docs/[slug]',
  '/pets/{id}',
  '/@:user',
  '/%3Aliteral',
  '/%2Astar',
  "/o'brien;v=1",
  '/report.pdf',
  '/__proto__',
]
// The first release took these for text.
const LATER_PATTERNS = ['/pets/{id}', '/@:user']
const ODD_TEXT = `<b>"Tom" & 'Jérôme'</b> \\ 😀`

const OPTIONS = { home: { label: 'Start' }, basePath: '/app', trailingSlash: true }

/** The options of the sample stores. */
export const STORE_OPTIONS = {
  relations: ['related', 'up', 'next', 'prev', 'item', 'collection', 'help', 'https://example.org/rel'],
}

/** Links for a store, as the arguments of `add`. */
export const LINKS = [
  ...STORE_OPTIONS.relations.map((rel, n) => ['/shop/sale', { rel, href: `/to/${n}`, title: rel }]),
  ...ODD_PATHS.flatMap((path) => [
    [path, { rel: 'related', href: '/shop' }],
    ['/odd', { rel: 'related', href: path, title: ODD_TEXT, group: ODD_TEXT }],
  ]),
  ['/users/:id', { rel: 'related', href: '/files/*rest' }],
  ['/shop', { rel: 'related', href: '/search?q=a+b&page=2#top', group: 'Saved' }],
  ['/shop', { rel: 'help', href: 'https://example.org/help?x=1', title: 'é'.repeat(500) }],
  ['/shop', { rel: 'help', href: 'mailto:help@example.org' }],
  ['/shop', { rel: 'help', href: 'tel:+41000000000' }],
]

/** URLs whose views are compared, besides those of the pages that have links. */
export const URLS = [
  ...ODD_PATHS,
  ...['/', '/users/7', '/users/7/posts/8', '/files/a/b', '/admin', '/admin/audit', '/shop/cart?from=6'],
  ...['/shop/unlisted', '/pets/7', '/@ada', '/docs/intro'],
]

function declareSite(site, { rel, fromBit }) {
  site.hub('/shop', 'Shop', [rel('/shop/cart', 'Cart'), rel('/shop/sale'), rel('/shop/old', 'Old')])
  site.page('/shop/sale', { title: ODD_TEXT, icon: 'tag', order: -1.5 })
  site.page('/shop/unlisted', { title: 'Unlisted', inMenu: false, inSitemap: false })
  site.page('/imprint', { parent: '/shop', order: 0, inMenu: true, inSitemap: true })
  site.page('/bare')
  site.page('/admin', { title: 'Admin', visible: () => true })
  site.page('/admin/audit', { title: 'Audit' })
  site.page('/users/:id', { title: ({ params }) => params.id })
  site.page('/users/:id/posts/:post', { title: 'Post', parent: '/users/:id' })
  site.page('/files/*rest', { title: 'File' })
  site.page('/orders', { inMenu: false })
  site.ring('Stock', [rel('/stock', 'Stock'), rel('/depots'), rel('/suppliers', 'Suppliers')])
  site.ring(ODD_TEXT, [rel('/stock'), rel('/shop/cart', ODD_TEXT)])
  site.removeLink('/stock', '/depots', 'related')
  site.removeLink('/shop', '/shop/old', 'related')
  site.link('/stock', 'related', '/imprint', 'Both ways')
  site.link('/depots', 'up', '/stock')
  site.link('/depots', 'up', '/shop', 'Second parent')
  site.link('/shop/cart', 'next', '/checkout#pay', 'Pay')
  site.link('/users/:id', 'alternate', '/api/users/:id')
  site.link('/shop', 'https://example.org/rel', 'https://example.org/?a=1&b=2', 'Elsewhere')
  site.registerFrom(fromBit(2), { label: 'Shop', href: '/shop?tab=new' })
  site.registerFrom(fromBit(63), { label: ODD_TEXT, href: '/stock' })
  for (const path of ODD_PATHS.filter((each) => !LATER_PATTERNS.includes(each)))
    site.page(path, { title: `Page ${path}` })
  for (const [source, link] of LINKS) site.loadStoredLink(source, link)
}

/** Adds what the first release wrote as version 1, and later ones write as version 2. */
function declareOriginal(site, build) {
  const { rel } = build
  declareSite(site, build)
  site.hub('/orders', 'Orders', [rel('/orders/list?state=open', 'Open')])
  site.ring('Buying', [rel('/stock'), rel('/suppliers?active=1', 'Active suppliers')])
  for (const path of LATER_PATTERNS) site.page(path, { title: `Page ${path}` })
}

/** Adds each kind of declaration that only version 2 of the graph JSON can hold. */
function declareVersion2(site, build) {
  declareOriginal(site, build)
  site.page('/about', { title: 'About' })
  site.page('/about/team', {
    title: 'Team',
    meta: { badge: 3, tags: [ODD_TEXT, null] },
  })
  site.page('/about/team/:member', { title: 'Member', meta: false })
  site.page('/legal', { title: 'Legal', linked: false })
  site.page('/legal/terms', { title: 'Terms', linked: true })
  site.page('/people/@:handle', { title: 'Person' })
  site.page('/reports/:year.pdf', { title: 'Report', parent: '/about' })
  site.page('/teams/{team}', { title: 'Team' })
  site.page('/teams/{team}/board', { title: 'Board', parent: '/teams/{team}' })
  site.link('/users/:user', 'related', '/users/:user/settings', 'Settings')
  site.page('/books/:id', { load: () => ({}), title: () => 'Book', parent: () => '/shop', icon: 'book' })
  site.menuLink('/shop', '/shop/sale?size=L', {
    title: ODD_TEXT,
    icon: 'filter',
    order: -2,
    meta: { count: 1 },
  })
  site.menuLink('/about', 'https://example.org/status', { title: 'Status' })
  site.menuLink('/about', '/about#history', { title: 'History' })
  site.menuLink('/users/:id', '/users/:id?tab=posts', { title: 'Posts' })
  site.menuLink('/shop', '/shop/sale?staff=1', { title: 'For staff', visible: () => true })
  site.page('/help#faq', { title: 'Questions' })
  site.page('/help#contact', { title: 'Contact' })
  site.page('/shop?sort=new', { title: 'Newest' })
}

function declareMultilingual(site, build) {
  declareVersion2(site, build)
  site.page('/about', { slug: { de: 'über-uns', fr: 'a-propos' } })
  site.page('/about/team', { slug: { de: 'leute' } })
}

const VERSION_2_URLS = [
  ...URLS,
  ...[
    '/about',
    '/about/team',
    '/about/team/ada',
    '/legal',
    '/legal/terms',
    '/people/@ada',
    '/reports/2024.pdf',
  ],
  ...['/teams/red/board', '/users/7/settings', '/books/1', '/help', '/shop/sale?size=L'],
  ...['/about/nothing/here', '/depots?via=/shop'],
]

/** The sample graphs: the `version` of their JSON, and the `urls` to compare. */
export const GRAPHS = {
  original: { version: 1, options: OPTIONS, declare: declareOriginal, urls: URLS },
  plain: { version: 1, options: OPTIONS, declare: declareSite, urls: URLS },
  extended: { version: 2, options: OPTIONS, declare: declareVersion2, urls: VERSION_2_URLS },
  multilingual: {
    version: 2,
    options: {
      home: { label: 'Start', path: '/shop' },
      guessCrumbs: false,
      viaParam: 'via',
      i18n: { languages: { en: '', de: '/de', fr: 'https://example.fr' } },
    },
    declare: declareMultilingual,
    urls: [
      ...VERSION_2_URLS,
      ...[
        '/de',
        '/de/shop/sale',
        '/de/über-uns',
        '/de/über-uns/leute/ada',
        'https://example.fr/a-propos/team',
      ],
    ],
  },
}

/** Gives a loaded sample its guard back, since JSON holds no functions. */
export const restoreGuard = (site) => site.page('/admin', { visible: () => true })
