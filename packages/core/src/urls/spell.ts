// The one way from a page's own path to its URL.
import { hasExtension } from '@linkweave/url'
import type { Language } from './languages.js'
import { matchPath, type Site } from './match.js'
import { withSlugs } from './slugs.js'

function isFile(site: Site, path: string): boolean {
  if (!hasExtension(path)) return false
  const match = matchPath(site, path)
  return !match || match.pattern?.declared === 0
}

/** A page's path as it is served in a language: with the base paths, the prefix, slugs and any trailing slash. */
export function spellPath(
  site: Site,
  language: Language | undefined,
  requestPrefix: string,
  path: string,
): string {
  const { basePath, trailingSlash } = site.settings
  const prefix = basePath + requestPrefix + (language?.prefix ?? '')
  if (path === '/') return prefix === '' || trailingSlash ? `${prefix}/` : prefix
  const spelled = prefix + (language ? withSlugs(site, language.slugTag, path) : path)
  return trailingSlash && !isFile(site, path) ? `${spelled}/` : spelled
}
