import { page } from 'linkweave/next'

export default page({ title: 'Account', visible: ({ context }) => Boolean(context?.user) })
