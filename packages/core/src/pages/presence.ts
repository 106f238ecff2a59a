// Where a page exists, whoever asks: whether its list names it, and in which languages.
import type { Language } from '../urls/languages.js'
import { parentOf } from './ancestry.js'
import type { Page, Pages } from './types.js'

// A page without `languages` has those of its parent.
function languagesOf(pages: Pages, start: Page): readonly string[] | null {
  const walked = new Set<Page>()
  const seen = new Set<string>()
  let found: readonly string[] | null | undefined
  for (let page: Page | undefined = start; page && found === undefined && !seen.has(page.path); ) {
    walked.add(page)
    seen.add(page.path)
    found = page.languages === undefined ? page.options?.languages : page.languages
    page = parentOf(pages, page)
  }
  for (const page of walked) page.languages = found ?? null
  return found ?? null
}

/** Whether a page exists in a language. `x-default` has the pages of the language whose place it shares. */
export function existsIn(pages: Pages, page: Page, language: Language | undefined): boolean {
  if (!language || !(pages.graph.hasPageLanguages || pages.listings.hasExceptions)) return true
  const tags = page.languages === undefined ? languagesOf(pages, page) : page.languages
  return tags === null || tags.includes(language.tag) || tags.includes(language.slugTag)
}
