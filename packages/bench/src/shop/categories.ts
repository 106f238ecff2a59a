/** A row of the table. `above` is the id of the category that it is in. */
export interface Category {
  readonly id: number
  readonly name: string
  readonly above: number | null
}

const TOP_CATEGORIES = 10

/** Ten categories, and the others spread evenly below them. */
export const categoriesOf = (count: number): Category[] =>
  Array.from({ length: count }, (_, n) => ({
    id: n + 1,
    name: `Category ${n + 1}`,
    above: n < TOP_CATEGORIES ? null : (n % TOP_CATEGORIES) + 1,
  }))

/** The categories of the shop that is served. */
export const CATEGORIES: readonly Category[] = categoriesOf(200)
