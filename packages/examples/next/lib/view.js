import { pageUrl } from 'linkweave/next'
import { cookies } from 'next/headers'
import { cache } from 'react'
import { site } from '../site.js'
import { userIn } from './data.js'

const resolve = cache(async (url) => site.resolve(url, { context: { user: userIn(await cookies()) } }))

export const navOf = async (page, { params }) => resolve(await pageUrl(page, params))
