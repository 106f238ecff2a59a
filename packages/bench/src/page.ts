import assert from 'node:assert/strict'
import type { View } from 'linkweave'
import { linkHeader } from 'linkweave/linkheader'
import { compare, type Row } from './compare.js'
import { type HandNav, navigationByHand, renderByHand } from './signed-in/by-hand.js'
import { declare, render, type Translation } from './signed-in/declared.js'
import { departmentsOf, visitsOf } from './signed-in/site.js'

type Sides = readonly [ours: () => unknown, byHand: () => unknown]

// Enough for every list to meet each kind of user.
const CHECKED_VISITS = 72 * 35

function sidesOf(
  kind: 'list' | 'record',
  translation: Translation,
  size?: number,
): Record<'data' | 'rendered', Sides> {
  const departments = departmentsOf(size)
  const site = declare(departments, translation)
  const navigate = navigationByHand(departments)
  const visit = visitsOf(departments, kind)
  let [ourCount, handCount] = [0, 0]
  function view(): View {
    const { url, user } = visit(ourCount++)
    return site.at(url, { context: user, language: user.language })
  }
  function byHand(): HandNav {
    const { url, user } = visit(handCount++)
    return navigate(url, user)
  }

  // The markup shows every label, href and active item of the data.
  while (ourCount < CHECKED_VISITS) {
    const [nav, expected] = [view(), byHand()]
    assert.equal(linkHeader(nav.links), expected.header)
    assert.equal(render(nav), renderByHand(expected))
  }

  return {
    data: [
      () => {
        const { breadcrumbs, related, links, menu } = view()
        return { breadcrumbs, related, header: linkHeader(links), menu }
      },
      byHand,
    ],
    // Counting the bytes makes V8 join the pieces of a string, as sending it would.
    rendered: [
      () => {
        const nav = view()
        return Buffer.byteLength(linkHeader(nav.links)) + Buffer.byteLength(render(nav))
      },
      () => {
        const nav = byHand()
        return Buffer.byteLength(nav.header) + Buffer.byteLength(renderByHand(nav))
      },
    ],
  }
}

/** The navigation of a signed-in, translated page, against code written by hand for that one site. */
export async function* page(): AsyncGenerator<Row> {
  const list = sidesOf('list', 'i18n')
  yield compare(
    'A signed-in page: trail, related links, header and menu, rendered, against code by hand',
    ...list.rendered,
    { faster: 8 },
  )
  yield compare('The same on a page with an id', ...sidesOf('record', 'i18n').rendered, { faster: 4 })
  yield compare('The signed-in page as data', ...list.data, { faster: 1 })

  const asked = sidesOf('list', 'translate')
  yield compare('Rendered, with `translate(text, context)` in place of `i18n`', ...asked.rendered, {
    faster: 1,
  })
  yield compare('As data, with `translate(text, context)`', ...asked.data, { faster: 0.25 })

  const large = sidesOf('list', 'i18n', 120)
  yield compare('Rendered with a menu of 1,080 items, against 108', large.rendered[0], list.rendered[0], {
    atMost: 12,
  })
}
