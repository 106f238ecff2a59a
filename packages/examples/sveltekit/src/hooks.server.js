import { errorHandler, navigation } from 'linkweave/sveltekit'
import { site, sitemap } from './site.js'

export const handle = navigation(site, { sitemap })
export const handleError = errorHandler({ site })
