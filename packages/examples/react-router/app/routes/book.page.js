import { page } from 'linkweave/react-router'
import { findBook } from '../books.server.js'

export default page({
  load: ({ params }) => findBook(params.id),
  title: ({ data }) => data.title,
  formerly: ['/novels/:id'],
})
