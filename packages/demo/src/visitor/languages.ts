import type { RequestHandler } from 'express'
import type { I18nOptions } from 'linkweave'

const GERMAN = new Map(
  Object.entries({
    Home: 'Start',
    Admin: 'Verwaltung',
    Users: 'Benutzer',
    'My profile': 'Mein Profil',
    Roles: 'Rollen',
    'Audit log': 'Protokoll',
    'Stored links': 'Gespeicherte Links',
    Logistics: 'Logistik',
    Inventory: 'Bestand',
    Warehouses: 'Lager',
    Shipments: 'Sendungen',
    Dashboard: 'Übersicht',
    Components: 'Komponenten',
    Catalogue: 'Katalog',
    Contacts: 'Kontakte',
    Sitemap: 'Seitenplan',
  }),
)

/** The languages of the navigation. The pages' own text stays English. */
export const i18n: I18nOptions = {
  languages: { en: '', de: '/de' },
  translate: (text, language) => (language === 'de' ? GERMAN.get(text) : text),
}

const NAMES: Record<string, string> = { en: 'English', de: 'Deutsch' }

/** Sends a German URL to its route, which is written once, and lists the page's other languages for the layout. */
export const languages: RequestHandler = (req, res, next) => {
  const { nav } = res.locals
  // The API has no view.
  if (!nav) return next()
  res.locals.otherLanguages = Object.entries(NAMES)
    .filter(([language]) => language !== nav.language)
    .map(([language, name]) => ({ language, name, href: nav.hrefIn(language) }))
  if (nav.language === 'de') req.url = nav.path + req.url.replace(/^[^?]*/, '')
  next()
}
