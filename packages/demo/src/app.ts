import express, { type Express } from 'express'
import Database from 'libsql'
import { createRegistry } from 'linkweave'
import { HttpError } from 'linkweave/controls'
import { declarePages, errorHandler, navigation, routesOf } from 'linkweave/express'
import { postgresLinks } from 'linkweave/postgres'
import { type LinkStore, sqliteLinks } from 'linkweave/sqlite'
import pg from 'pg'
import { admin } from './admin/routes.js'
import { assets } from './assets.js'
import { readBodies } from './bodies.js'
import { catalog } from './catalog/routes.js'
import { CatalogStore } from './catalog/store.js'
import { components } from './components/routes.js'
import { contactsApi } from './contacts/api.js'
import { Archive } from './contacts/archive.js'
import { CONTACT_FRAGMENTS, contacts } from './contacts/routes.js'
import { ContactStore } from './contacts/store.js'
import { home } from './home/routes.js'
import { storedLinks } from './links/routes.js'
import { logistics } from './logistics/routes.js'
import { security } from './security.js'
import { renderTemplate, useTemplates } from './templates.js'
import { i18n, languages } from './visitor/languages.js'
import { roleSwitch } from './visitor/routes.js'
import { themeSwitch } from './visitor/themes.js'
import { type Site, type Visitor, visitorOf } from './visitor/visitor.js'

/** What the environment decides. */
export interface Settings {
  readonly origin: string
  readonly htmx: '2' | '4'
  /** The SQLite file. */
  readonly database: string
  /** A Postgres for the stored links, in place of that file. */
  readonly linksDatabaseUrl?: string | undefined
}

/** The demo, ready to serve. */
export interface Demo {
  readonly app: Express
  readonly site: Site
  close(): Promise<void>
}

const NOT_PAGES = ['/assets/*', '/api/*', '/components/try/*', '/report-issue/*', ...CONTACT_FRAGMENTS]

/** Builds the demo, and refuses to if its graph and its routes disagree. */
export async function createDemo(settings: Settings): Promise<Demo> {
  const db = new Database(settings.database)
  db.exec('PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL')
  const store = new ContactStore(db)
  const archive = new Archive(store)
  const products = new CatalogStore(db)
  const site = createRegistry<Visitor>({ i18n })
  const app = express().disable('x-powered-by')
  useTemplates(app, settings)

  app.use(themeSwitch(), roleSwitch(), assets(settings.htmx), security)
  app.use(
    navigation(site, {
      context: visitorOf,
      sitemap: { origin: settings.origin },
      childLinks: true,
      menu: { depth: Number.POSITIVE_INFINITY },
      skip: (req) => req.path.startsWith('/api/'),
    }),
  )
  app.use(languages, readBodies)

  app.use(
    contacts(store, archive),
    contactsApi(store),
    catalog(site, products),
    components(site),
    admin(site),
    logistics(site),
    home(site),
    storedLinks(site, () => links),
  )

  app.use(() => {
    throw new HttpError({ statusCode: 404, message: 'There is no such page.' })
  })
  app.use('/api', errorHandler({ prefer: 'json' }))
  app.use(
    errorHandler({
      renderOptions: (res) => res.locals.ui.options,
      page: (page, res) => renderTemplate(res, 'error', page),
    }),
  )

  site.routes(NOT_PAGES)
  declarePages(site, app)
  await site.refresh()
  const issues = [...site.validateGraph(), ...site.validateAgainstRoutes(routesOf(app))]
  if (issues.length > 0) throw new Error(issues.map((issue) => issue.message).join('\n'))

  // Opened after the check, so that an editor's link to nowhere cannot stop the next start.
  const pool = settings.linksDatabaseUrl
    ? new pg.Pool({ connectionString: settings.linksDatabaseUrl })
    : undefined
  const links: LinkStore = await (pool ? postgresLinks(site, pool) : sqliteLinks(site, db))

  async function close(): Promise<void> {
    archive.clear()
    await links.close()
    await pool?.end()
    db.close()
  }
  return { app, site, close }
}
