export { LinkweaveError, type LinkweaveErrorCode } from './errors.js'
export type { RegistryEvents } from './events.js'
export type {
  AnyGraphJson,
  GraphEntry,
  GraphJson,
  LatestGraphJson,
  MenuLinkEntry,
} from './graph/json-types.js'
export type {
  ListEntry,
  MenuLinkOptions,
  PageOptions,
  PageRequest,
  PageWithListOptions,
  PageWithParentOptions,
  PageWithRecordOptions,
  RecordRequest,
} from './page-types.js'
export {
  FROM_DASHBOARD,
  FROM_HOME,
  fromBit,
  fromNav,
  fromParam,
  fromQueryString,
  parseFromParam,
} from './paths/from.js'
export { returnTarget, withReturnTo } from './paths/return-to.js'
export { titleFromPath } from './paths/titles.js'
export { type SitemapBranch, sitemapTree } from './query/sitemap-tree.js'
export { breadcrumbsFromPath } from './query/trail.js'
export { createRegistry, type Registry, rel } from './registry.js'
export { type BreadcrumbList, breadcrumbJsonLd } from './seo/json-ld.js'
export type { SitemapUrl } from './seo/sitemap-urls.js'
export { type SitemapOptions, sitemapFiles, sitemapXml } from './seo/sitemap-xml.js'
export type { Snapshot } from './snapshot.js'
export type {
  Alternate,
  Breadcrumb,
  HrefBuilder,
  HrefHandle,
  HubEntry,
  I18nOptions,
  LinkGroup,
  LinkInit,
  LinkIssue,
  LinkRelation,
  ListHandle,
  Member,
  MenuOptions,
  NavItem,
  PageHandle,
  PageLink,
  Params,
  Query,
  RegistryOptions,
  Rel,
  SitemapEntry,
  View,
  ViewOptions,
} from './types.js'
export type { RouteCheckOptions } from './validate/routes.js'
export { setActiveNavItem, setActiveNavItemPrefix } from './view/active-items.js'
