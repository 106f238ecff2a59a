export { type NuxtEvent, navigation } from './adapters/nuxt.js'
export { followRouter } from './adapters/nuxt-app.js'
export type { NavigationOptions } from './kit/options.js'
