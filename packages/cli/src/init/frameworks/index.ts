import type { Framework } from '../../routes/types.js'
import { astro } from './astro.js'
import { next } from './next.js'
import { express, fastify, hapi, hono, koa } from './node.js'
import { nuxt } from './nuxt.js'
import { reactRouter } from './react-router.js'
import type { Recipe } from './recipe.js'
import { sveltekit } from './sveltekit.js'

/** The recipe of each framework. */
export const RECIPES: Readonly<Record<Framework, Recipe>> = {
  express,
  fastify,
  hono,
  koa,
  hapi,
  astro,
  sveltekit,
  next,
  'react-router': reactRouter,
  nuxt,
}
