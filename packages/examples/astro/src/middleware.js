import { sequence } from 'astro:middleware'
import { errorHandler, navigation } from 'linkweave/astro'
import { site } from './site.js'

export const onRequest = sequence(errorHandler({ site }), navigation(site))
