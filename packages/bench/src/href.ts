import assert from 'node:assert/strict'
import { createRegistry } from 'linkweave'
import { compile } from 'path-to-regexp'
import { compare, type Row } from './compare.js'

const TICKET = '/projects/:project/tickets/:ticket'
const EDIT = '/projects/:project/tickets/:ticket/edit'
const PERSON = '/people/:person'
const TABLE_ROWS = 200

// The ids are texts, since path-to-regexp takes no numbers. There are too many for either side to remember.
const TICKETS = Array.from({ length: 100_000 }, (_, n) => ({
  project: String(n % 997),
  ticket: String(n),
  person: String(n % 4999),
}))

type Ticket = (typeof TICKETS)[number]

/** Gives the function that does `work` for another ticket each time. */
function inTurn(work: (ticket: Ticket) => string): () => string {
  let count = 0
  return () => work(TICKETS[count++ % TICKETS.length] as Ticket)
}

function checked(work: string, ours: () => string, peer: () => string, atMost: number): Promise<Row> {
  for (let turn = 0; turn < 100; turn++) assert.equal(ours(), peer())
  // Counting the bytes makes V8 join the pieces of a string, as sending it would.
  return compare(
    `${work}, against compiled \`path-to-regexp\``,
    () => Buffer.byteLength(ours()),
    () => Buffer.byteLength(peer()),
    { atMost },
  )
}

function tableOf(nextRow: () => string): string {
  let markup = '<table>'
  for (let row = 0; row < TABLE_ROWS; row++) markup += nextRow()
  return `${markup}</table>`
}

const rowOf = (ticket: string, edit: string, person: string): string =>
  `<tr><td><a href="${ticket}">Show</a></td><td><a href="${edit}">Edit</a></td><td><a href="${person}">Owner</a></td></tr>`

/** Filling patterns, as a template does for each row of a table. The peer is given each URL's final spelling. */
export async function* href(): AsyncGenerator<Row> {
  const site = createRegistry()
  site.page(TICKET)
  const plain = compile(TICKET)
  yield checked(
    '`site.href` with two params',
    inTurn(({ project, ticket }) => site.href(TICKET, { project, ticket })),
    inTurn(({ project, ticket }) => plain({ project, ticket })),
    1,
  )

  const translated = createRegistry({ i18n: { languages: { en: '', de: '/de' } } })
  translated.page('/projects', { slug: { de: 'projekte' } })
  for (const pattern of [TICKET, EDIT, PERSON]) translated.page(pattern)
  const nav = translated.at('/de/projekte')
  const toTicket = compile('/de/projekte/:project/tickets/:ticket')
  yield checked(
    '`nav.href` with a language and a slug',
    inTurn(({ project, ticket }) => nav.href(TICKET, { project, ticket })),
    inTurn(({ project, ticket }) => toTicket({ project, ticket })),
    1.5,
  )

  const toEdit = compile('/de/projekte/:project/tickets/:ticket/edit')
  const toPerson = compile('/de/people/:person')
  // Each page has a view of its own, so what a view's first href costs is counted.
  let view = nav
  const ourRow = inTurn(({ project, ticket, person }) =>
    rowOf(
      view.href(TICKET, { project, ticket }),
      view.href(EDIT, { project, ticket }),
      view.href(PERSON, { person }),
    ),
  )
  const peerRow = inTurn(({ project, ticket, person }) =>
    rowOf(toTicket({ project, ticket }), toEdit({ project, ticket }), toPerson({ person })),
  )
  yield checked(
    `A page with a table of ${TABLE_ROWS} rows and three hrefs in each`,
    () => {
      view = translated.at('/de/projekte')
      return tableOf(ourRow)
    },
    () => tableOf(peerRow),
    1.5,
  )
}
