// Declares a random site to a library, visits it, and lists where the answers differ from the model's.
import { isDeepStrictEqual } from 'node:util'
import { allows, Model, paramsIn, recordOf } from './rules.js'
import { PATHS } from './sites.js'

const ORIGIN = 'https://example.org'
const titleOf = (path) => `«${path}»`
const sorted = (list) => [...new Set(list)].sort()
const fill = (pattern, params) => pattern.replace(/[:*](\w+)/g, (_, name) => params[name])

/** A path in one of the spellings that lead to it. */
function spell(model, path, spelling = {}, { tenant = '', isRequest = false } = {}) {
  const language = model.languageOf(spelling)
  const at = (spelling.language || isRequest) && model.languages ? model.languages[language] : ''
  const isHost = at.startsWith('http')
  let own = at && !isHost ? model.slugged(path, language) : path
  // A param's value keeps its case, so only the first segment is sure to be text.
  if (spelling.capitals) own = own.replace(/^\/[^/]*/, (text) => text.toUpperCase())
  if (spelling.escaped) own = own.replace(/[a-z]/i, (letter) => `%${letter.charCodeAt(0).toString(16)}`)
  const local = (spelling.basePath ? model.basePath : '') + tenant + (isHost ? '' : at) + own
  return isHost && isRequest ? at + local : local
}

function declare({ createRegistry, rel }, model) {
  const { basePath, languages, trailingSlash, isAsync } = model
  const site = createRegistry({ basePath, trailingSlash, viaParam: 'via', i18n: languages && { languages } })
  site.on('error', () => {})
  const later = (value) => (isAsync ? Promise.resolve(value) : value)
  const guards = [0, 1, 2].map((guard) => (request) => later(allows(guard, request.context.roles)))
  guards.push((request) => later(allows(3, 0, request.params)))
  // Only a declared page has other spellings. What a link alone mentions is the path as it is written.
  const written = ({ path, spelling }) => (model.keyOf(path) ? spell(model, path, spelling) : path)
  const members = (paths) => paths.map((path) => rel(path, titleOf(path)))
  const handles = {}
  for (const [index, one] of model.calls.entries()) {
    const { call, path, source, target } = one
    const visible = guards[one.guard]
    if (call === 'page')
      handles[path] = site.page(path, {
        title: /[:*]/.test(path) ? ({ params }) => titleOf(fill(path, params)) : titleOf(path),
        visible,
        load: one.load && (({ params }) => later(recordOf(path, params))),
        parent: one.parent ?? (one.loadedParent && (() => later(written(one.loadedParent)))),
        slug: languages && one.slug && { de: one.slug },
        inMenu: one.inMenu,
        linked: one.linked,
      })
    if (call === 'link') site.link(written(source), one.rel, written(target), titleOf(target.path))
    if (call === 'stored')
      site.loadStoredLink(written(source), {
        rel: one.rel,
        href: written(target),
        title: titleOf(target.path),
      })
    if (call === 'ring') site.ring('Ring', members(one.members))
    if (call === 'hub') site.hub(path, titleOf(path), members(one.members))
    if (call === 'filter') site.page(`${path}?filter=${index}`, { title: titleOf(path), visible })
    if (call === 'menuLink')
      site.menuLink(path, `${written(target)}?entry=${index}`, { title: titleOf(target.path), visible })
    if (call === 'patternLink') site.link('/u/:id', 'related', '/u/:id/log')
  }
  return { site, handles }
}

async function compareVisit({ site, handles }, model, visit, expectThat) {
  const { path, spelling, tenant, via } = visit
  // A tenant's URLs are never without the base path.
  const spelled = (own) =>
    spell(model, own, { ...spelling, basePath: spelling.basePath || tenant }, { tenant, isRequest: true })
  const url =
    spelled(path) + (via ? `?via=${encodeURIComponent(spelled(via).replace(/^https:\/\/[^/]*/, ''))}` : '')
  const options = { context: { roles: visit.roles }, basePath: tenant, neighbours: true }
  const nav = await site.resolve(url, options)
  const check = (rule, actual, expected) => expectThat(rule, actual, expected, url)
  const href = (own) => model.href(own, visit)
  const isKnown = model.isKnown(path, visit)

  check('known', nav.known, isKnown)
  for (const { path: key, load } of model.callsOf('page'))
    if (load) check('records', await handles[key].dataOf(nav), model.record(key, visit))
  const output = JSON.stringify(nav)
  const isHidden = (own) => model.isPage(own) && !model.canSee(own, visit)
  check(
    'hidden titles',
    PATHS.filter((own) => output.includes(titleOf(own)) && isHidden(own)),
    [],
  )
  const isGivenAway = (slug) =>
    !decodeURI(url).toLowerCase().includes(slug) && new RegExp(`\\b${slug}\\b`, 'i').test(output)
  const slugs = model.callsOf('page').filter(({ slug }) => slug && slug !== 'neu' && isGivenAway(slug))
  check(
    'hidden slugs',
    slugs.filter((one) => !one.path.includes(':') && isHidden(one.path)),
    [],
  )
  // Whether a link to a missing record shows depends on who titled it, which the model leaves aside.
  const related = model.related(visit)
  const unsure = related.filter((own) => !model.isKnown(own, visit)).map(href)
  const sure = (hrefs) => sorted(hrefs.filter((one) => !unsure.includes(one)))
  check('related', sure(nav.related.map((link) => link.href)), sure(related.map(href)))
  if (!isKnown) return

  check('params', { ...nav.params }, paramsIn(model.keyOf(path) ?? path, path))
  const trail = model
    .trail(visit)
    .slice(0, -1)
    .map((own) => (model.isHeading(own) ? undefined : href(own)))
  check(
    'trail',
    nav.breadcrumbs.slice(0, -1).map((crumb) => crumb.href),
    trail,
  )
  const languages = model.isHeading(path) ? [] : Object.keys(model.languages ?? {})
  check(
    'alternates',
    nav.alternates,
    languages.map((language) => ({
      language,
      href: model.href(path, visit, language, { withOrigin: true }),
    })),
  )
  const children = model.children(path, visit).filter((own) => !model.isHeading(own))
  check('children', sorted(nav.children.map((link) => link.href)), sorted(children.map(href)))
  const menu = await site.resolveMenu(url, { ...options, root: path, depth: 1 })
  const entries = menu.filter((item) => item.href.includes('?entry=')).map((item) => item.href.split('?')[0])
  check(
    'menu links',
    sorted(entries),
    sorted(
      model
        .menuLinks(path, visit)
        .filter((own) => !model.isHeading(own))
        .map(href),
    ),
  )
}

const locsOf = async ({ sitemapXml }, site) =>
  [...(await new Response(sitemapXml(site, { origin: ORIGIN })).text()).matchAll(/<loc>(.*?)<\/loc>/g)]
    .map(([, loc]) => loc)
    .sort()

/** Each answer of `library` that breaks a rule. */
export async function differences(library, site, visits) {
  const found = []
  function expectThat(rule, actual, expected, url) {
    if (!isDeepStrictEqual(actual, expected)) found.push({ rule, url, actual, expected })
  }
  const model = new Model(site)
  const declared = declare(library, model)
  for (const visit of visits) await compareVisit(declared, model, visit, expectThat)
  expectThat('sitemap', await locsOf(library, declared.site), model.sitemap(ORIGIN))

  const json = JSON.stringify(declared.site)
  const copy = library.createRegistry(JSON.parse(json).options)
  copy.load(json)
  const anonymous = (registry) => PATHS.map((path) => JSON.stringify(registry.at(path, { run: 'none' })))
  expectThat(
    'graph JSON',
    [JSON.parse(JSON.stringify(copy)), anonymous(copy)],
    [JSON.parse(json), anonymous(declared.site)],
  )
  return found
}
