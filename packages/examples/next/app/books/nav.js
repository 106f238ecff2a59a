import { page } from 'linkweave/next'

export default page({ title: 'Books' })
