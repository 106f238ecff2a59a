export * from './adapters/custom.js'
export type { NavigationOptions, ResolveOptions } from './kit/options.js'
