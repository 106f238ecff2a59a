export { acceptedFormat, type LocalsOptions, type PageEvent, respond } from './adapters/locals.js'
export * from './adapters/sveltekit.js'
export { seeOther } from './kit/index.js'
export type * from './kit/options.js'
