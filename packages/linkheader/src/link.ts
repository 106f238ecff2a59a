/** One link of a `Link` header. Any `{ rel, href, title? }` will do. */
export interface WebLink {
  readonly href: string
  readonly rel: string
  readonly title?: string | undefined
  readonly anchor?: string | undefined
  readonly type?: string | undefined
  readonly media?: string | undefined
  readonly hreflang?: readonly string[] | undefined
  /** Any other parameters. One with the value `''` is written bare. */
  readonly params?: Readonly<Record<string, string>> | undefined
}
