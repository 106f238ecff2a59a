import { join } from 'node:path'
import { codeIn } from '../../routes/scan.js'
import { appModuleOf } from '../app-module.js'
import { importSite, type Project } from '../project.js'
import { importLine, NAVIGATION, step } from '../text.js'
import type { Recipe } from './recipe.js'

type Print = (call: string) => string

const PUG: Print = (call) => `!= ${call}`
const EJS: Print = (call) => `<%- ${call} %>`
const NUNJUCKS: Print = (call) => `{{ ${call} | safe }}`

/** The template engines by name: their packages and extensions, and how they print HTML if they can call a function. */
const ENGINES: readonly (readonly [name: string, words: string, print?: Print])[] = [
  ['Pug', 'pug|jade', PUG],
  ['Nunjucks', 'nunjucks|njk', NUNJUCKS],
  ['EJS', 'ejs', EJS],
  ['Eta', 'eta', (call) => `<%~ ${call.replace(/\b(?:lw|nav)\./g, 'it.$&')} %>`],
  ['Handlebars', 'hbs|(?:express-)?handlebars'],
  ['Mustache', 'mustache(?:-express)?'],
  ['Liquid', 'liquid(?:js)?'],
]

// The app's setting may be only an extension, such as "html", and then its dependencies tell.
function engineOf({ found, root }: Project): (typeof ENGINES)[number] | undefined {
  const manifest = codeIn(join(root, 'package.json'))
  return (
    ENGINES.find(([, words]) => new RegExp(`^\\.?(?:${words})$`).test(found.engine ?? '')) ??
    ENGINES.find(([, words]) => new RegExp(`"(?:${words})"\\s*:`).test(manifest))
  )
}

const CALLS = ['lw.renderMenu(nav.menu)', 'lw.renderBreadcrumbs(nav.breadcrumbs)']
const LOOPS: Readonly<Record<string, string>> = {
  Handlebars:
    '{{#each nav.breadcrumbs}}{{#if href}}<a href="{{href}}">{{label}}</a>{{else}}{{label}}{{/if}} {{/each}}',
  Mustache:
    '{{#nav.breadcrumbs}}{{#href}}<a href="{{href}}">{{label}}</a>{{/href}}{{^href}}{{label}}{{/href}} {{/nav.breadcrumbs}}',
  Liquid:
    '{% for crumb in nav.breadcrumbs %}{% if crumb.href %}<a href="{{ crumb.href | escape }}">{{ crumb.label | escape }}</a>{% else %}{{ crumb.label | escape }}{% endif %} {% endfor %}',
}

/** One framework: the line that mounts it, where the view is, and the line that gives templates the renderers. */
function mounting(name: string, line: string, view: string, share?: string): Recipe['mount'] {
  return (project) => {
    const { found, isCommonJs } = project
    const source = found.framework ? appModuleOf(project.source) : project.source
    const [engine, , print] = engineOf(project) ?? []
    const html = isCommonJs ? "const lw = require('linkweave/html')" : "import * as lw from 'linkweave/html'"
    const imports = [importLine('navigation', `linkweave/${name}`, isCommonJs), importSite(project, source)]
    const where = found.framework ? `In ${source}` : 'In an Express app (each framework has its adapter)'
    const lines = print && share ? [...imports, html, line, share] : [...imports, line]
    const mount = step(`${where}, before the routes, with your own origin:`, ...lines)
    const layout = print ? CALLS.map(print) : engine && [LOOPS[engine] ?? '']
    if (!layout)
      return [
        mount,
        `Then ${view} has breadcrumbs and a menu, for renderBreadcrumbs and renderMenu of linkweave/html.\n`,
      ]
    const pass = share ? '' : `Give templates ${view} as nav${print ? ', and linkweave/html as lw' : ''}. `
    return [mount, step(`${pass}In the ${engine} layout:`, ...layout)]
  }
}

const asHandler: Recipe['inCode'] = { mark: (call) => call, where: 'just before its handler', declares: true }
const USE = `app.use(${NAVIGATION})`

/** The recipe for Express. */
export const express: Recipe = {
  mount: mounting('express', USE, 'res.locals.nav', 'app.locals.lw = lw'),
  inCode: asHandler,
}

/** The recipe for Hono. */
export const hono: Recipe = { mount: mounting('hono', USE, "c.get('nav')"), inCode: asHandler }

/** The recipe for Koa. */
export const koa: Recipe = {
  mount: mounting(
    'koa',
    USE,
    'ctx.state.nav',
    'app.use((ctx, next) => { ctx.state.lw = lw; return next() })',
  ),
  inCode: asHandler,
}

/** The recipe for Fastify. */
export const fastify: Recipe = {
  mount: mounting('fastify', `app.register(${NAVIGATION})`, 'request.nav'),
  inCode: { mark: (call) => `config: { page: ${call} }`, where: 'among its options', declares: false },
}

/** The recipe for hapi. */
export const hapi: Recipe = {
  mount: mounting('hapi', `await server.register(${NAVIGATION})`, 'request.app.nav'),
  inCode: { mark: (call) => `app: { page: ${call} }`, where: 'among its options', declares: false },
}
