import { createRegistry } from 'linkweave'
import { declarePages } from 'linkweave/astro'

export const site = createRegistry()
declarePages(site, import.meta.glob('/src/pages/**/_*.page.{js,ts}', { eager: true }))
