// What a graph promises: its pages, former URLs and routes, each with paths that stand for all of its URLs.
import type { LatestGraphJson } from '@linkweave/core'
import {
  encodeSegment,
  escapeLiteral,
  fillPattern,
  isCatchAll,
  type Part,
  partsOf,
  spellPart,
} from '@linkweave/url'
import { localPath, pagesIn, routesIn } from '../declared.js'

/** One path or pattern that answers requests. */
export interface Subject {
  readonly kind: 'page' | 'former' | 'route'
  readonly path: string
  /** For a listed page and its former URLs: the pattern, and the page's own path. */
  readonly row?: { readonly pattern: string; readonly path: string }
}

// No page has such a segment, so only a param matches it.
const standIn = (index: number): string => `any0value${index}x`
const STAND_INS = /any0value(\d+)x(?:\/any0value\1x)*/g
const WILDCARD_DEPTHS = [1, 2, 9]

/** The paths that stand for a pattern. A wildcard has several, so that a param cannot pass for it. */
export function samplesOf(pattern: string): string[] {
  const parts = partsOf(pattern)
  const segment = ({ kind, text, before, after }: Part, index: number): string =>
    kind === 'literal' ? text : before + standIn(index) + after
  const path = `/${parts.map(segment).join('/')}`
  if (parts.at(-1)?.kind !== 'wildcard') return [path]
  return WILDCARD_DEPTHS.map((depth) => path + `/${standIn(parts.length - 1)}`.repeat(depth - 1))
}

/** Whether a path stands for a pattern. */
export const isSample = (path: string): boolean => path.search(STAND_INS) >= 0

/** The named routes, less one that takes every URL, which says nothing about which of them work. */
export const tellingRoutesIn = (graph: LatestGraphJson): string[] =>
  routesIn(graph).filter((route) => !isCatchAll(route))

/** Text made from a sample, with the pattern's params in their places again. */
export const withParams = (text: string, pattern: string): string =>
  text.replace(STAND_INS, (found, index) => {
    const part = partsOf(pattern)[Number(index)]
    if (!part) return found
    return part.before || part.after ? `{${part.text}}` : spellPart(part)
  })

function rowPath(parts: readonly Part[], params: Readonly<Record<string, unknown>>): string {
  const encoded = parts
    .filter(({ kind }) => kind !== 'literal')
    .map(({ kind, text }) => {
      const value = String(params[text])
      return [text, (kind === 'wildcard' ? value.split('/') : [value]).map(encodeSegment).join('/')]
    })
  return escapeLiteral(fillPattern(parts, Object.fromEntries(encoded)) as string)
}

/** Every subject of a graph. A pattern comes before its rows. */
export function subjectsOf(graph: LatestGraphJson): Subject[] {
  const subjects = pagesIn(graph).map((path): Subject => ({ kind: 'page', path }))
  const addFormers = (urls: readonly string[] | null | undefined, more?: Pick<Subject, 'row'>): void => {
    for (const url of urls ?? []) subjects.push({ kind: 'former', path: localPath(url) ?? url, ...more })
  }
  for (const entry of graph.entries) {
    if (entry.type === 'page') addFormers(entry.options?.formerly)
    if (entry.type !== 'listing') continue
    const parts = partsOf(entry.path)
    for (const { params, formerly } of entry.pages) {
      const row = { pattern: entry.path, path: rowPath(parts, params) }
      subjects.push({ kind: 'page', path: row.path, row })
      addFormers(formerly, { row })
    }
  }
  return subjects.concat(tellingRoutesIn(graph).map((path) => ({ kind: 'route', path })))
}
