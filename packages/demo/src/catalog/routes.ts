import { type Response, Router } from 'express'
import { HttpError, successToast } from 'linkweave/controls'
import { page, respond, seeOther } from 'linkweave/express'
import { checkForm, withErrors } from 'linkweave/forms'
import { renderTemplate } from '../templates.js'
import type { Site } from '../visitor/visitor.js'
import { addForm, moveForm, problemWithName, slugOf } from './forms.js'
import type { CatalogStore, Item, Product } from './store.js'

// An edit in this process shows at once, and one in another process after this long.
const MAX_AGE_MS = 60_000

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })
const priceOf = ({ cents }: Product): string => euros.format(cents / 100)

function or404<Found>(record: Found | undefined, noun: string): Found {
  if (!record) throw new HttpError({ statusCode: 404, message: `There is no such ${noun}.` })
  return record
}

/** A tree that only the database knows: two lists put it in the trails, the menu and the sitemap. */
export function catalog(site: Site, store: CatalogStore): Router {
  const pathOf = (category: string | null, href = site.href): string =>
    category === null ? href('/catalog') : href('/catalog/:category', { category })

  const category = site.page('/catalog/:category', {
    list: () => store.categories().map((row) => ({ params: { category: row.slug }, data: row })),
    title: ({ data }) => data.name,
    parent: ({ data }) => pathOf(data.category),
    maxAgeMs: MAX_AGE_MS,
  })
  // A price must be fresh, so a product is also loaded.
  const product = site.page('/products/:product', {
    list: () => store.products().map((row) => ({ params: { product: row.slug }, data: row })),
    load: ({ params }) => store.product(params.product),
    title: ({ data }) => data.name,
    parent: ({ data }) => pathOf(data.category),
    inMenu: false,
    maxAgeMs: MAX_AGE_MS,
  })

  const find = async (res: Response): Promise<Item> =>
    or404(await category.dataOf(res.locals.nav), 'category')

  function show(res: Response, shown?: Item, refused?: object): Promise<void> {
    const url = pathOf(shown?.slug ?? null, res.locals.nav.href)
    const resource = {
      products: shown ? store.productsIn(shown.slug) : [],
      add: addForm(url),
      move: shown && moveForm(url, shown, store.categories()),
      ...refused,
    }
    return respond(res, resource, {
      status: refused ? 422 : 200,
      html: ({ toasts }) => renderTemplate(res, 'catalog/category', { ...resource, priceOf, toasts }),
    })
  }

  async function showSaved(res: Response, slug: string, message: string): Promise<void> {
    await category.refresh()
    seeOther(res, pathOf(slug, res.locals.nav.href), successToast(message))
  }

  async function add(res: Response, into?: Item): Promise<void> {
    const described = addForm(pathOf(into?.slug ?? null, res.locals.nav.href))
    const { ok, form, values } = await checkForm(described, res.req.body, {
      rules: { name: problemWithName },
    })
    if (!ok) return show(res, into, { add: form })
    const added = { slug: slugOf(values.name), name: values.name.trim(), category: into?.slug ?? null }
    if (store.add(added)) return showSaved(res, added.slug, `Added ${added.name}.`)
    const name = `Another category is at ${pathOf(added.slug)}. Choose another name.`
    return show(res, into, { add: withErrors(form, { name }) })
  }

  async function move(res: Response, moved: Item): Promise<void> {
    const described = moveForm(pathOf(moved.slug, res.locals.nav.href), moved, store.categories())
    const { ok, form, values } = await checkForm(described, res.req.body)
    if (!ok) return show(res, moved, { move: form })
    if (store.move(moved.slug, values.into || null)) return showSaved(res, moved.slug, `Moved ${moved.name}.`)
    const into = `${moved.name} cannot move into a category that lies inside it. Move that one out first.`
    return show(res, moved, { move: withErrors(form, { into }) })
  }

  return Router()
    .get('/catalog', page({ title: 'Catalogue', order: 2 }), (_req, res) => show(res))
    .post('/catalog', (_req, res) => add(res))
    .get('/catalog/:category', async (_req, res) => show(res, await find(res)))
    .post('/catalog/:category', async (_req, res) => add(res, await find(res)))
    .put('/catalog/:category', async (_req, res) => move(res, await find(res)))
    .get('/products/:product', async (_req, res) => {
      const { nav } = res.locals
      const price = priceOf(or404(await product.dataOf(nav), 'product'))
      res.render('catalog/product', { price, category: await category.dataOf(nav) })
    })
}
