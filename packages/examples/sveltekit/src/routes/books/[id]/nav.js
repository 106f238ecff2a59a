import { page } from 'linkweave/sveltekit'
import { books } from '../../../books.js'

export default page({ load: ({ params }) => books.get(params.id), title: ({ data }) => data.name })
