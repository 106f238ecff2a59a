/** The flags of all commands but `crawl`, as given. */
export interface Flags {
  readonly routes?: string
  readonly ignore?: string[]
  readonly strict?: boolean
  readonly 'at-routes'?: boolean
  readonly check?: boolean
  readonly allow?: string[]
  readonly json?: boolean
  readonly format?: string
  readonly out?: string
  readonly origin?: string
}
