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
const ODD_TEXT = `<b>"Tom" & 'Jérôme'</b> \\ 😀`

/** The options of the sample registry. */
export const OPTIONS = { home: { label: 'Start' }, basePath: '/app', trailingSlash: true }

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

/** Declares the sample site. */
export function declareSite(site, { rel, fromBit }) {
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
  site.hub('/orders', 'Orders', [rel('/orders/list?state=open', 'Open')])
  site.page('/orders', { inMenu: false })
  site.ring('Stock', [rel('/stock', 'Stock'), rel('/depots'), rel('/suppliers?active=1', 'Suppliers')])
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
  for (const path of ODD_PATHS) site.page(path, { title: `Page ${path}` })
  for (const [source, link] of LINKS) site.loadStoredLink(source, link)
}
