/** What a user types. */
export interface ContactFields {
  readonly first: string
  readonly last: string
  readonly phone: string
  readonly email: string
}
