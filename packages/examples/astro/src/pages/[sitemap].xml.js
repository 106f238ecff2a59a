import { sitemapEndpoint } from 'linkweave/astro'
import { site } from '../site.js'

export const { GET, getStaticPaths } = sitemapEndpoint(site, { origin: 'https://example.org' })
