import { navigation } from 'linkweave/astro'
import { site, sitemap } from './site.js'

export const onRequest = navigation(site, { sitemap })
