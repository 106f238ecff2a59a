/** Names the rule that was broken. Codes are stable; messages may be reworded. */
export type LinkweaveErrorCode =
  | 'invalid_path'
  | 'invalid_rel'
  | 'invalid_pattern'
  | 'invalid_option'
  | 'invalid_param'
  | 'invalid_graph_json'
  | 'unsafe_url'
  | 'unknown_page'
  | 'limit_exceeded'
  | 'unexpected_promise'
  | 'unseen_routes'
  | 'title_failed'
  | 'guard_failed'
  | 'load_failed'
  | 'parent_failed'
  | 'href_failed'
  | 'list_failed'
  | 'translate_failed'
  | 'listener_failed'
  | 'adapter_failed'
  | 'store_failed'

/** What linkweave throws, and what the registry's `error` event carries. */
export class LinkweaveError extends Error {
  override readonly name = 'LinkweaveError'
  readonly code: LinkweaveErrorCode
  /** The page concerned, where there is one. */
  readonly path: string | undefined

  constructor(code: LinkweaveErrorCode, message: string, details: { cause?: unknown; path?: string } = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined)
    this.code = code
    this.path = details.path
  }
}

/** Throws the error for a mistake in a call's arguments. */
export function refuse(code: LinkweaveErrorCode, call: string, problem: string): never {
  throw new LinkweaveError(code, `${call}(): ${problem}`)
}

/** Shows a value in a message, shortened. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value)
  if (typeof value === 'function') return 'a function'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

/** The text of whatever was thrown. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : shown(error)
}
