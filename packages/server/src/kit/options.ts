// Every adapter's entry point publishes these types.
export type { ErrorHandlerOptions, ErrorPage } from './errors/options.js'
export type { ResolveOptions } from './navigation.js'
export type { NavigationOptions } from './navigation-options.js'
export type { Format } from './respond/formats.js'
export type { RespondOptions } from './respond/respond.js'
