export const books = new Map([
  ['1', 'Emma'],
  ['2', 'Pride & <Prejudice>'],
])

export async function findBook(id) {
  console.log(`Loading book ${id}.`)
  return books.has(id) ? { id, title: books.get(id) } : undefined
}

// A real app would check a session here.
export const userIn = (cookies) => cookies.get('user')?.value
