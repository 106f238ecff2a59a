import { decode, isCatchAll, isPattern, segmentsOf } from '@linkweave/url'
import type { Framework } from '../routes/types.js'
import type { Page, Plan } from './plan.js'

/** A string as a literal in single quotes. */
const quoted = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`

// Letters beyond ASCII mean the same decoded, and read better.
const readable = (path: string): string =>
  path.replace(/(?:%[89A-F][\dA-F])+/g, (escaped) => {
    const text = decode(escaped)
    return /^[\p{L}\p{M}\p{N}]+$/u.test(text) ? text : escaped
  })

const importLine = (names: string, from: string, isCommonJs: boolean): string =>
  isCommonJs ? `const { ${names} } = require(${quoted(from)})` : `import { ${names} } from ${quoted(from)}`

function pageLine({ path, options }: Page): string {
  const fields = Object.entries(options).map(
    ([name, value]) =>
      `${name}: ${typeof value === 'string' ? quoted(name === 'parent' ? readable(value) : value) : value}`,
  )
  const call = `site.page(${quoted(readable(path))}${fields.length > 0 ? `, { ${fields.join(', ')} }` : ''})`
  return isCatchAll(path) ? `${call} // Matches any URL, so run check with --strict.` : call
}

// A blank line goes round each section of several pages.
function pageBlocks(pages: readonly Page[]): string[] {
  const sections: string[][] = []
  const roots = new Set<string | undefined>()
  for (const page of pages) {
    const root = segmentsOf(page.path)[0]
    if (!roots.has(root) && !page.options.parent) sections.push([])
    roots.add(root)
    sections.at(-1)?.push(pageLine(page))
  }
  return sections.flatMap((lines, index) =>
    index === 0 || lines.length > 1 || sections[index - 1]?.length !== 1 ? ['', ...lines] : lines,
  )
}

/** The module that declares a plan's pages. */
export function siteModule({ pages, others }: Plan, isCommonJs: boolean): string {
  const declare = isCommonJs ? 'const' : 'export const'
  const entries = others.map((entry) => `\n  ${quoted(readable(entry))},`).join('')
  return [
    importLine('createRegistry', 'linkweave', isCommonJs),
    '',
    `${declare} site = createRegistry({ guessCrumbs: false })`,
    '',
    '// Menus follow this order. A page stands under its `parent`, or else under the page above it in the path.',
    '// To name a page with a param:  title: ({ params }) => findName(params.id)',
    '// To keep a page and those below it from some visitors:  visible: ({ context }) => context?.isAdmin',
    ...pageBlocks(pages),
    '',
    '// Routes that are no pages. An href may lead to one, and `linkweave check` wants no page for it.',
    `site.routes([${entries && `${entries}\n`}])`,
    ...(isCommonJs ? ['', 'module.exports = { site }'] : []),
    '',
  ].join('\n')
}

const NAVIGATION = "navigation(site, { sitemap: { origin: 'https://example.org' } })"

const MOUNTS: Record<Exclude<Framework, 'next'>, readonly [line: string, view: string]> = {
  express: [`app.use(${NAVIGATION})`, 'res.locals.nav'],
  fastify: [`app.register(${NAVIGATION})`, 'request.nav'],
  hono: [`app.use(${NAVIGATION})`, "c.get('nav')"],
  koa: [`app.use(${NAVIGATION})`, 'ctx.state.nav'],
  hapi: [`await server.register(${NAVIGATION})`, 'request.app.nav'],
  astro: [`export const onRequest = ${NAVIGATION}`, 'Astro.locals.nav'],
  sveltekit: [`export const handle = ${NAVIGATION}`, 'event.locals.nav'],
}

const indented = (...lines: string[]): string => lines.map((line) => `  ${line}\n`).join('')

/** Advice on what the printed `sitemap` option would leave out. It is `''` if nothing is left out. */
export function sitemapAdvice({ pages }: Plan, framework: Framework | undefined): string {
  const pattern = pages.find(({ path }) => isPattern(path))
  const entries =
    pattern &&
    `The sitemap lists ${readable(pattern.path)} only for the URLs that you give it: sitemap: { origin, entries: () => [...] }\n`
  const endpoint = [
    "import { sitemapEndpoint } from 'linkweave/astro'",
    "export const { GET, getStaticPaths } = sitemapEndpoint(site, { origin: 'https://example.org' })",
  ]
  const build =
    framework === 'astro' &&
    `A static build writes no sitemap from that option. Import the site in src/pages/[sitemap].xml.js, and add:\n\n${indented(...endpoint)}`
  return framework === 'next' ? '' : [entries, build].filter(Boolean).join('')
}

/** How to mount the site that `specifier` names, and how to show it. */
export function mountingAdvice(
  framework: Framework | undefined,
  place: string,
  specifier: string,
  isCommonJs: boolean,
): string {
  const importSite = importLine('site', specifier, isCommonJs)
  if (framework === 'next')
    return `In a page, such as ${place}, with that page's path:\n\n${indented(importSite, "const nav = await site.resolve('/')")}\nIts breadcrumbs and menu are plain data.\n`
  const adapter = framework ?? 'express'
  const [mount, view] = MOUNTS[adapter]
  const lines = [importLine('navigation', `linkweave/${adapter}`, isCommonJs), importSite, mount]
  const where = framework ? `In ${place}` : 'In an Express app (each framework has its adapter)'
  const heading = `${where}, ${adapter === 'astro' || adapter === 'sveltekit' ? '' : 'before the routes, '}with your own origin:\n\n`
  if (adapter !== 'express')
    return `${heading}${indented(...lines)}\nThen ${view} has breadcrumbs and a menu, for renderBreadcrumbs and renderMenu of linkweave/html.\n`
  const html = isCommonJs ? "require('linkweave/html')" : "await import('linkweave/html')"
  const layout = '<%- lw.renderMenu(nav.menu) %> <%- lw.renderBreadcrumbs(nav.breadcrumbs) %>'
  return `${heading}${indented(...lines, `app.locals.lw = ${html}`)}\nIn the layout, here in EJS:\n\n${indented(layout)}`
}
