import { readFileSync } from 'node:fs'
import type { Request, Router } from 'express'
import { type Content, type Html, html } from 'linkweave/html'

/** One page of /components. */
export interface Family {
  readonly title: string
  readonly lead: string
  /** The module's own URL, from which the examples' code is read. */
  readonly source: string
  /** Named functions, by heading. */
  readonly examples: Readonly<Record<string, (req: Request) => Content>>
  /** For an example whose point is in another function, that function's name. */
  readonly codeFrom?: Readonly<Record<string, string>>
  /** What htmx gets from the page's own URL. */
  readonly fragment?: (req: Request) => Content
  /** What the examples call, under /components/try. */
  readonly routes?: (router: Router) => void
}

/** Where the examples' requests go. Nothing there keeps state, so reloading a page resets it. */
export const TRY = '/components/try'

/** A place for an answer. */
export const result = (id: string): Html =>
  html`<output id="${id}"></output>`

/** The code of an example: the body of its function. */
export function codeOf(family: Family, name: string): string {
  const source = readFileSync(new URL(family.source), 'utf8')
  const body =
    new RegExp(
      `^function ${family.codeFrom?.[name] ?? name}\\(.*?\\{\\n(.*?)^\\}`,
      'ms',
    ).exec(source)?.[1] ?? ''
  return body.replace(/^ {2}/gm, '').trimEnd()
}
