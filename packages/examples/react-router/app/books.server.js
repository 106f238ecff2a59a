export const books = new Map([
  ['1', { title: 'Emma' }],
  ['2', { title: 'Pride & <Prejudice>' }],
])

/** The id of each query so far, which `/queries` reports. */
export const queries = []

export async function findBook(id) {
  queries.push(id)
  return structuredClone(books.get(id))
}
