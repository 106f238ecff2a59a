// The site that both sides serve, and its visitors, as plain data.

/** A page that the menu shows. */
export interface Entry {
  readonly path: string
  readonly title: string
}

/** A top entry of the menu. Its first pages are related to each other, and each page has records below it. */
export interface Department extends Entry {
  readonly isForStaff: boolean
  readonly pages: readonly Entry[]
}

/** Who is signed in. */
export interface User {
  readonly isStaff: boolean
  readonly language: string
}

/** One request. */
export interface Visit {
  readonly url: string
  readonly user: User
}

/** How many of a department's pages are related to each other. */
export const RELATED_PAGES = 5

/** Twelve of them make a menu of 108 items, with three guards. */
export function departmentsOf(count = 12): Department[] {
  return Array.from({ length: count }, (_, number) => ({
    path: `/department-${number}`,
    title: `Department ${number}`,
    isForStaff: number % 4 === 0,
    pages: Array.from({ length: 8 }, (_, list) => ({
      path: `/department-${number}/list-${list}`,
      title: `List ${list} of ${number}`,
    })),
  }))
}

/** Looks a title up in a catalogue, as an app's `t()` does. */
export type Translate = (text: string, language: string) => string

/** The catalogue of a site, in English and German. */
export function translatorOf(departments: readonly Department[]): Translate {
  const german = new Map([['Home', 'Start']])
  for (const { title, pages } of departments) {
    german.set(title, title.replace('Department', 'Abteilung'))
    for (const page of pages) german.set(page.title, page.title.replace('List', 'Liste').replace('of', 'von'))
  }
  return (text, language) => (language === 'de' ? (german.get(text) ?? text) : text)
}

/** The user of a session, by its number. A new object each time, as a session store gives. */
export const userOf = (session: number): User => ({
  isStaff: session % 5 === 0,
  language: session % 7 < 3 ? 'de' : 'en',
})

/** Gives the nth request: to a list, half of them with a query string, or to a record never seen before. */
export function visitsOf(departments: readonly Department[], kind: 'list' | 'record'): (n: number) => Visit {
  const paths = departments.flatMap(({ isForStaff, pages }) =>
    isForStaff ? [] : pages.map(({ path }) => path),
  )
  return (n) => {
    const path = paths[n % paths.length]
    const ending = kind === 'record' ? `/${n}` : n % 11 < 5 ? `?page=${n % 13}` : ''
    return { url: path + ending, user: userOf(n) }
  }
}
