import { page } from 'linkweave/sveltekit'

export default page({ title: 'Books' })
