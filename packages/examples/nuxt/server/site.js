import { createRegistry } from 'linkweave'

export const books = new Map([
  ['1', 'Emma'],
  ['2', 'Pride & <Prejudice>'],
])

// The ids that have been looked up, which /api/loads shows.
export const loads = []

function findBook(id) {
  loads.push(id)
  return books.has(id) ? { title: books.get(id), cost: 'trade secret' } : undefined
}

export const site = createRegistry()
site.page('/books', { title: 'Books' })
site.page('/books/:id', {
  load: async ({ params }) => findBook(params.id),
  title: ({ data }) => data.title,
  formerly: ['/titles/:id'],
})
site.page('/news', { title: 'News', indexed: false, formerly: ['/whats-new'] })
site.page('/account', { title: 'Account', indexed: false })
site.page('/staff', { title: 'Staff', visible: ({ context }) => context?.name === 'ann' })
site.routes(['/api/*'])

export const sitemap = {
  origin: 'https://example.org',
  entries: () => [...books.keys()].map((id) => site.href('/books/:id', { id })),
}
