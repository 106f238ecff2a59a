import { Router } from 'express'
import { HttpError } from 'linkweave/controls'
import { page } from 'linkweave/express'
import type { Site } from '../visitor/visitor.js'
import type { CatalogStore, Item, Product } from './store.js'

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })
const priceOf = ({ cents }: Product): string => euros.format(cents / 100)

function or404<Found>(record: Found | undefined, noun: string): Found {
  if (!record) throw new HttpError({ statusCode: 404, message: `There is no such ${noun}.` })
  return record
}

/** A tree that only the database knows: two patterns give every category and product its trail. */
export function catalog(site: Site, store: CatalogStore): Router {
  const above = ({ category }: Item): string =>
    category === null ? '/catalog' : site.href('/catalog/:category', { category })

  const category = page({
    load: ({ params }) => store.category(params.category ?? ''),
    title: ({ data }) => data.name,
    parent: ({ data }) => above(data),
  })
  const product = page({
    load: ({ params }) => store.product(params.product ?? ''),
    title: ({ data }) => data.name,
    parent: ({ data }) => above(data),
  })

  return Router()
    .get('/catalog', page({ title: 'Catalogue', order: 2 }), (_req, res) =>
      res.render('catalog/category', { ...store.within(null), priceOf }),
    )
    .get('/catalog/:category', category, async (_req, res) => {
      const { slug } = or404(await category.dataOf(res.locals.nav), 'category')
      res.render('catalog/category', { ...store.within(slug), priceOf })
    })
    .get('/products/:product', product, async (_req, res) => {
      const { nav } = res.locals
      const price = priceOf(or404(await product.dataOf(nav), 'product'))
      res.render('catalog/product', { price, category: await category.dataOf(nav) })
    })
}
