import { fileURLToPath } from 'node:url'
import { Eta } from 'eta'
import type { Express, Response } from 'express'
import { attrs, type Content, html } from 'linkweave/html'
import { hx } from 'linkweave/htmx'
import { linkValues } from 'linkweave/linkheader'

const views = fileURLToPath(new URL('.', import.meta.url))
const eta = new Eta({ views, cache: true })

/** Makes Eta the app's engine, and gives every template its helpers. */
export function useTemplates(app: Express, settings: object): void {
  app.engine('eta', (file, data, done) => done(null, eta.render(file.slice(views.length), data)))
  app.set('views', views).set('view engine', 'eta')
  Object.assign(app.locals, { attrs, hx, linkValues, settings })
}

/** Like `res.render`, but gives the markup back. */
export function renderTemplate(res: Response, name: string, data: object): string {
  return eta.render(name, { ...res.app.locals, ...res.locals, ...data })
}

/** Answers with a piece of a page. Text is escaped. */
export function sendFragment(res: Response, content: Content): void {
  res.send(String(html`${content}`))
}
