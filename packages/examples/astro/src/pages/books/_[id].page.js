import { page } from 'linkweave/astro'
import { books } from '../../books.js'

export default page({
  list: () => books.map((book) => ({ params: { id: book.id }, data: book })),
  title: ({ data }) => data.name,
})
