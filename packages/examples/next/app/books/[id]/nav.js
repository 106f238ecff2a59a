import { page } from 'linkweave/next'
import { findBook } from '../../../lib/data.js'

export default page({
  load: ({ params }) => findBook(params.id),
  title: ({ data }) => data.title,
  formerly: ['/titles/:id'],
})
