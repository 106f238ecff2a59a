export * from './adapters/fastify.js'
export type * from './kit/options.js'
export { routesOf } from './routes/fastify.js'
export type { RoutesOptions } from './routes/patterns.js'
