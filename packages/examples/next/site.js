import { createRegistry } from 'linkweave'
import { declarePages } from 'linkweave/next'

export const site = createRegistry()
declarePages(site, import.meta.glob('/app/**/nav.js', { eager: true }))
