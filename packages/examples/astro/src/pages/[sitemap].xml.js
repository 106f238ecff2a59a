import { sitemapEndpoint } from 'linkweave/astro'
import { site, sitemap } from '../site.js'

export const { GET, getStaticPaths } = sitemapEndpoint(site, sitemap)
