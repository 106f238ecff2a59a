import { navigation } from 'linkweave/nuxt'
import { site, sitemap } from '../site.js'

export default defineNitroPlugin(
  navigation(site, {
    sitemap,
    context: (event) => event.context.user,
    skip: (event) => event.path.startsWith('/api/'),
  }),
)
