// Adapters import the kit through this file, so that the build keeps it in one piece: each file costs import time.
export { type Answer, type Outgoing, toResponse } from './answer.js'
export { isSharedCacheable } from './caching.js'
export { addLines, fetchHeaders, linesAsHeaders, type OpenHeaders, valuesOf } from './headers.js'
export { createHelpers } from './helpers.js'
export { isForm, isOverride, isRead } from './methods.js'
export type { Navigation } from './navigation.js'
export { createOpener } from './opener.js'
export type * from './options.js'
export { withoutPersonal } from './personal.js'
export { basePathOf, createSitemapServer, sitemapNames } from './sitemap.js'
export {
  createFetchRunner,
  type FetchNavigationOptions,
  finish,
  isShared,
  seeOther,
  webTranslation,
} from './web.js'
