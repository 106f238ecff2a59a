export * from './adapters/next.js'
export type { NavigationOptions } from './kit/options.js'
export * from './routes/next.js'
