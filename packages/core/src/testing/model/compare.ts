// Declares a random site to a library, visits it, and lists where the answers differ from the model's.
import { isDeepStrictEqual } from 'node:util'
import { compact } from '@linkweave/common'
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
  const written = ({ path, spelling, isFormer }) =>
    model.keyOf(path) ? spell(model, (isFormer && model.formerPath(path)) || path, spelling) : path
  const members = (paths) => paths.map((path) => rel(path, titleOf(path)))
  const entry = (pattern, { path, slug, languages: own, ...options }) => ({
    params: paramsIn(pattern, path),
    data: { listed: path },
    slug: languages && slug && { de: slug },
    languages: languages && own,
    ...options,
  })
  // Left out unless they are given, since a release refuses the names that it does not know.
  const laterOptions = ({
    path,
    list,
    pageLanguages,
    collapsed,
    indexed,
    menuTitle,
    canonicalQuery,
    formerly,
  }) =>
    compact({
      list: list && (() => later(list.map((one) => entry(path, one)))),
      languages: languages && pageLanguages,
      collapsed,
      formerly,
      indexed,
      menuTitle: menuTitle && 'Short',
      canonicalQuery: canonicalQuery && ['page'],
    })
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
        ...laterOptions(one),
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
    if (call === 'ownMenuLink')
      site.menuLink(path, () => later(`${written(target)}?entry=${index}`), { title: titleOf(target.path) })
    if (call === 'patternLink') site.link('/u/:id', 'related', '/u/:id/log')
  }
  return { site, handles }
}

// What any view offers, known or not: links by permission, and a language switch.
function compareOffers(nav, model, visit, check) {
  for (const path of PATHS.filter((own) => model.isPage(own))) {
    const isOffered = model.isOffered(path, visit) && !model.isHeading(path)
    // Whether a missing record is known to be missing depends on what the view has loaded.
    // And linkTo cannot wait for a guard.
    const isSure = model.isKnown(path, visit, true) && !(model.isAsync && model.guards(path).length > 0)
    if (!isOffered || isSure)
      check(`linkTo ${path}`, nav.linkTo(path)?.href, isOffered ? model.href(path, visit) : undefined)
  }
  for (const language of Object.keys(model.languages ?? {})) {
    const there = ['/', '/u/neu', ...PATHS].filter(
      (path) =>
        path === '/' ||
        (model.isPage(path) &&
          !model.isAbsent(path) &&
          !model.isHeading(path) &&
          model.existsIn(path, language) &&
          model.canSee(path, visit)),
    )
    const hrefs = there.map((path) => model.href(path, visit, language, { withOrigin: true }))
    check(`hrefIn ${language} leads to a page`, hrefs.includes(nav.hrefIn(language).split('?')[0]), true)
  }
}

// What a known page tells search engines, and where it stands in menus and the reading order.
async function compareReading(site, nav, model, visit, check) {
  const { path, url, search, options } = visit
  const href = (own) => model.href(own, visit)
  check(
    'canonical',
    [nav.canonical, nav.indexed],
    [href(path) + model.canonicalQuery(visit), model.isIndexed(path)],
  )
  const usual = model.trail({ ...visit, via: undefined }).slice(0, -1)
  check(
    'canonical trail',
    nav.canonicalBreadcrumbs.slice(0, -1).map((crumb) => crumb.href),
    usual.map((own) => (model.isHeading(own) ? undefined : href(own))),
  )
  for (const language of Object.keys(model.languages ?? {}))
    if (model.existsIn(path, language) && !model.isHeading(path))
      check('hrefIn', nav.hrefIn(language), model.href(path, visit, language, { withOrigin: true }) + search)

  const allowed = PATHS.filter(
    (own) =>
      model.isKnown(own, visit) &&
      !model.isHeading(own) &&
      model.readingScope(own) === model.readingScope(path),
  )
  const strays = [nav.prev, nav.next].filter(
    (link) => link && !allowed.some((own) => href(own) === link.href),
  )
  check('reading order', strays, [])

  const menu = await site.resolveMenu(url, { ...options, root: path, depth: 2 })
  for (const own of model.children(path, visit).filter((child) => !model.isHeading(child))) {
    const item = menu.find((one) => one.href === href(own))
    const { menuTitle, collapsed } = model.options(own)
    if (!item) continue
    check('menuTitle', item.label === 'Short', Boolean(menuTitle))
    if (collapsed) check('collapsed', item.children, [])
  }
}

async function compareVisit({ site, handles }, model, visit, expectThat) {
  const { path, spelling, tenant, via } = visit
  // A tenant's URLs are never without the base path.
  const spelled = (own) =>
    spell(model, own, { ...spelling, basePath: spelling.basePath || tenant }, { tenant, isRequest: true })
  const query = [
    visit.query,
    via && `via=${encodeURIComponent(spelled(via).replace(/^https:\/\/[^/]*/, ''))}`,
  ]
    .filter(Boolean)
    .join('&')
  const search = query && `?${query}`
  const former = visit.isFormer && model.formerPath(path)
  const url = spelled(former || path) + search
  const options = { context: { roles: visit.roles }, basePath: tenant, neighbours: true }
  const nav = await site.resolve(url, options)
  const check = (rule, actual, expected) => expectThat(rule, actual, expected, url)
  const href = (own) => model.href(own, visit)
  const isKnown = model.isKnown(path, visit, true)

  if (former)
    return check('movedTo', [nav.known, nav.movedTo], [false, isKnown ? href(path) + search : undefined])
  check('known', [nav.known, nav.movedTo], [isKnown, undefined])
  for (const { path: key, load, list } of model.callsOf('page'))
    if (load || list) check('records', await handles[key].dataOf(nav), model.record(key, visit))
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
  if (nav.linkTo) compareOffers(nav, model, visit, check)
  if (!isKnown) return
  if (nav.linkTo) await compareReading(site, nav, model, { ...visit, url, search, options }, check)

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
  const languages = model.isHeading(path)
    ? []
    : Object.keys(model.languages ?? {}).filter((language) => model.existsIn(path, language))
  check(
    'alternates',
    nav.alternates,
    languages.map((language) => ({
      language,
      href: model.href(path, visit, language, { withOrigin: true }) + model.canonicalQuery(visit),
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
  copy.on('error', () => {})
  copy.load(json)
  const anonymous = (registry) => PATHS.map((path) => JSON.stringify(registry.at(path, { run: 'none' })))
  expectThat(
    'graph JSON',
    [JSON.parse(JSON.stringify(copy)), anonymous(copy)],
    [JSON.parse(json), anonymous(declared.site)],
  )
  return found
}
