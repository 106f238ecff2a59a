import { parse } from 'cookie'
import type { Request } from 'express'
import type { Registry } from 'linkweave'

/** What title functions and guards know about a request. */
export interface Visitor {
  readonly isAdmin: boolean
}

/** The demo's registry. */
export type Site = Registry<Visitor>

/** Reads the visitor from a cookie that anyone may set: the demo has no sign-in. */
export function visitorOf(req: Request): Visitor {
  return { isAdmin: parse(req.get('cookie') ?? '').role === 'admin' }
}
