export * from './adapters/astro.js'
export { acceptedFormat, type LocalsOptions, type PageEvent, resolveNav, respond } from './adapters/locals.js'
export { seeOther } from './kit/index.js'
export type * from './kit/options.js'
