import { navigation } from 'linkweave/sveltekit'
import { site, sitemap } from './site.js'

export const handle = navigation(site, { sitemap })
