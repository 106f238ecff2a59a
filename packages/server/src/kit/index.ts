// Adapters import the kit through this file, so that the build keeps it in one piece: each file costs import time.
export { type Answer, type Audience, type Outgoing, toResponse } from './answer.js'
export { isSharedCacheable, replaceLifetimes } from './caching.js'
export { dropStale } from './errors/headers.js'
export { judge, logError } from './errors/judge.js'
export { prepareErrorHandler } from './errors/prepare.js'
export { addLines, fetchHeaders, linesAsHeaders, type OpenHeaders, valuesOf } from './headers.js'
export { createHelpers } from './helpers.js'
export { isForm, isOverride, isRead } from './methods.js'
export { createRedirects, movedAnswer, type Redirects } from './moved.js'
export type { Navigation } from './navigation.js'
export { createOpener } from './opener.js'
export { checkNames, SITEMAP_NAMES } from './option-names.js'
export type * from './options.js'
export { keepPrivate, withoutPersonal } from './personal.js'
export { reportFault, reportMistake } from './report.js'
export { basePathOf, createSitemapServer, sitemapNames } from './sitemap.js'
export {
  createFetchRunner,
  type FetchNavigationOptions,
  type FrameworkCache,
  finish,
  isShared,
  seeOther,
  webTranslation,
} from './web.js'
