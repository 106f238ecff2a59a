import { parse } from 'cookie'
import type { Request } from 'express'
import type { Registry } from 'linkweave'

/** What title functions, guards and `translate` know about a request. */
export interface Visitor {
  readonly isAdmin: boolean
  readonly language: 'en' | 'de'
}

/** The demo's registry. */
export type Site = Registry<Visitor>

/** The language prefix of a request's URL: `/de` or nothing. */
export const prefixOf = (req: Request): string => (/^\/de(?:[/?]|$)/.test(req.originalUrl) ? '/de' : '')

/** Reads the visitor from the URL and from a cookie that anyone may set: the demo has no sign-in. */
export function visitorOf(req: Request): Visitor {
  return { isAdmin: parse(req.get('cookie') ?? '').role === 'admin', language: prefixOf(req) ? 'de' : 'en' }
}

const GERMAN = new Map(
  Object.entries({
    Home: 'Start',
    Admin: 'Verwaltung',
    Users: 'Benutzer',
    Roles: 'Rollen',
    'Audit log': 'Protokoll',
    'Stored links': 'Gespeicherte Links',
    Logistics: 'Logistik',
    Inventory: 'Bestand',
    Warehouses: 'Lager',
    Shipments: 'Sendungen',
    Dashboard: 'Übersicht',
    Components: 'Komponenten',
    Contacts: 'Kontakte',
    Sitemap: 'Seitenplan',
  }),
)

/** Translates the navigation. The pages' own text stays English. */
export function translate(text: string, visitor: Visitor | undefined): string | undefined {
  return visitor?.language === 'de' ? GERMAN.get(text) : text
}
