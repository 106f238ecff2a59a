import { appendQuery, type Query, queryString } from '@linkweave/url'
import { encodeParam, fillAddress, type GivenParams } from '../paths/params.js'
import { leadsSomewhere, refuseHref } from './checked.js'
import type { Language } from './languages.js'
import type { Site } from './match.js'
import { afterMoves } from './moves.js'
import { spellPath } from './spell.js'
import { compileTemplate, type Gap, isRival, type Template } from './templates.js'

/** A snapshot's compiled patterns, by language and pattern. */
export type Templates = Map<Language | undefined, Map<string, Template>>

// An app may pass whole URLs for patterns, so what is kept for one language needs a bound.
const MAX_TEMPLATES = 2000
const MAX_KEPT_LENGTH = 256

/** Writes URLs from patterns, for one snapshot, language and prefix. */
export class HrefWriter {
  private readonly templates: Map<string, Template>
  private readonly prefix: string

  constructor(
    readonly site: Site & { readonly templates: Templates },
    private readonly language: Language | undefined,
    private readonly origin: string,
    private readonly requestPrefix: string,
  ) {
    this.templates = site.templates.get(language) ?? new Map()
    site.templates.set(language, this.templates)
    this.prefix = origin + site.settings.basePath + requestPrefix
  }

  /** What `href()` gives. */
  write(pattern: string, params: GivenParams, query: Query | undefined): string {
    const template = this.templateOf(pattern)
    if (!template.isKnown && !leadsSomewhere(this.site, fillAddress('href', template.address, params)))
      refuseHref('href', this.site, template.address)
    const url = this.fill(template, params) ?? this.spell(template, params)
    if (template.problem && params)
      this.site.settings.reportOnce('invalid_pattern', `href(): ${template.problem}`)
    const search = query && queryString(query)
    if (!search) return url + template.suffix
    return url + (template.suffix ? appendQuery(template.suffix, search) : `?${search}`)
  }

  /** A pattern, compiled. */
  templateOf(pattern: string): Template {
    return this.templates.get(pattern) ?? this.compile(pattern)
  }

  private compile(pattern: string): Template {
    const template = compileTemplate(this.site, this.language, pattern)
    if (this.templates.size >= MAX_TEMPLATES) this.templates.clear()
    if (pattern.length <= MAX_KEPT_LENGTH) this.templates.set(pattern, template)
    return template
  }

  private fill({ address, start, gaps }: Template, params: GivenParams): string | undefined {
    if (start === undefined) return undefined
    let path = start
    for (let index = 0; index < gaps.length; index++) {
      const { part, after, rivals } = gaps[index] as Gap
      const value = encodeParam('href', address.path, part, params?.[part.text])
      if (rivals && isRival(rivals, value)) return undefined
      path += value + after
    }
    // Whether a path with a dot gets a trailing slash depends on the page that it leads to.
    return this.site.settings.trailingSlash && path.includes('.') ? undefined : this.prefix + path
  }

  private spell({ address, mayHaveMoved }: Template, params: GivenParams): string {
    const given = fillAddress('href', address, params)
    const path = mayHaveMoved ? afterMoves(this.site, given) : given
    return this.origin + spellPath(this.site, this.language, this.requestPrefix, path)
  }
}
