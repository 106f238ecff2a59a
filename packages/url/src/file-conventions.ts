// What each framework's files serve. `declarePages` and the command line both read a file's place by this table.

/** What one file serves. */
export interface FileRoute {
  /** The names that make its URL, with params in brackets: `[id]`, `[[optional]]`, `[...rest]`, `[[...optional]]`. */
  readonly segments: readonly string[]
  readonly isPage: boolean
}

/** How one framework routes by files. `folders` lead from its folder of routes to the file called `name`. */
export interface FileConvention {
  /** The name of the folder of routes. */
  readonly root: string
  /** What a file serves, if anything. */
  readonly routeOf: (folders: readonly string[], name: string) => FileRoute | undefined
  /** For a file of options, a name that the page beside it could have. Nothing for any other file. */
  readonly pageBeside: (name: string) => string | undefined
  /** How such a file is named, for messages. */
  readonly optionsFile: string
  /** The export that holds the options in a page's own file. */
  readonly exportName: string
  /** Whether `[...rest]` matches no segment too. */
  readonly restMayBeEmpty: boolean
  /** The last segment of a route that serves a list and its numbered pages. */
  readonly paging?: string
}

const isGroup = (folder: string): boolean => /^\(.*\)$/.test(folder)
const isTest = (name: string): boolean => /\.(?:d|test|spec)\.\w+$/.test(name)
const isNav = (name: string): boolean => /^nav\.[jt]s$/.test(name)

function byName(folders: readonly string[], name: string, isPage: boolean): FileRoute | undefined {
  const stem = name.replace(/\.\w+$/, '')
  if (folders.length === 0 && /^(?:404|500)$/.test(stem)) return undefined
  return { segments: stem === 'index' ? folders : [...folders, stem], isPage }
}

/** SvelteKit's `src/routes`. */
export const SVELTEKIT_FILES: FileConvention = {
  root: 'routes',
  routeOf(folders, name) {
    const isPage = /^\+page(?:@.*|\.server)?\.\w+$/.test(name)
    if (!isPage && !/^\+server\.[jt]s$/.test(name)) return undefined
    return { segments: folders.filter((folder) => !isGroup(folder)), isPage }
  },
  pageBeside: (name) => (isNav(name) ? '+page.svelte' : undefined),
  optionsFile: 'nav.ts',
  exportName: '_page',
  restMayBeEmpty: true,
}

/** Astro's `src/pages`. */
export const ASTRO_FILES: FileConvention = {
  root: 'pages',
  routeOf(folders, name) {
    if ([...folders, name].some((part) => /^_|^\.(?!well-known$)/.test(part)) || isTest(name))
      return undefined
    const isPage = /\.(?:astro|html|mdx?|mdoc|markdown)$/.test(name)
    return isPage || /\.[jt]s$/.test(name) ? byName(folders, name, isPage) : undefined
  },
  pageBeside: (name) => /^_(.+)\.page\.[jt]s$/.exec(name)?.[1]?.concat('.astro'),
  optionsFile: '_NAME.page.ts',
  exportName: 'page',
  restMayBeEmpty: true,
  paging: '[...page]',
}

/** Next's `app`. */
export const NEXT_APP_FILES: FileConvention = {
  root: 'app',
  routeOf(folders, name) {
    // A private folder has no routes, and an intercepting one shows a route that exists elsewhere.
    if (folders.some((folder) => /^_|^\(\.{1,3}\)/.test(folder))) return undefined
    const isSlot = (folder: string): boolean => folder.startsWith('@')
    // A slot's catch-all only fills that slot on pages that exist elsewhere.
    const slot = folders.findIndex(isSlot)
    if (slot >= 0 && folders.slice(slot).some((folder) => folder.includes('[...'))) return undefined
    const segments = folders.filter((folder) => !isGroup(folder) && !isSlot(folder))
    if (/^page\.(?:[jt]sx?|mdx?)$/.test(name)) return { segments, isPage: true }
    return /^route\.[jt]sx?$/.test(name) ? { segments, isPage: false } : undefined
  },
  pageBeside: (name) => (isNav(name) ? 'page.tsx' : undefined),
  optionsFile: 'nav.ts',
  exportName: 'page',
  restMayBeEmpty: false,
}

/** Next's `pages`, where every module is a route, so that none can stand beside a page. */
export const NEXT_PAGES_FILES: FileConvention = {
  root: 'pages',
  routeOf(folders, name) {
    if (!/\.(?:[jt]sx?|mdx?)$/.test(name) || isTest(name)) return undefined
    if (folders.length === 0 && /^_(?:app|document|error)\./.test(name)) return undefined
    return byName(folders, name, folders[0] !== 'api')
  },
  pageBeside: () => undefined,
  optionsFile: "the page's own file",
  exportName: 'page',
  restMayBeEmpty: false,
}

/** Nuxt's `app/pages`. Nitro has no `import.meta.glob`, so no options can be gathered from beside a page. */
export const NUXT_FILES: FileConvention = {
  root: 'pages',
  routeOf(folders, name) {
    const isIgnored = /^-|\.stories\.\w+$/.test(name) || [...folders, name].some((part) => part[0] === '.')
    if (!/\.(?:vue|mjs|[jt]sx?)$/.test(name) || isIgnored || isTest(name)) return undefined
    // A named view, or the side that renders a page, is no part of its URL.
    const stem = name.replace(/(?:@[\w-]+)?(?:\.client|\.server)?\.\w+$/, '')
    const segments = [...folders, stem].filter((part) => part !== 'index' && !isGroup(part))
    return { segments: segments.map((part) => part.replace('[...]', '[...rest]')), isPage: true }
  },
  pageBeside: () => undefined,
  optionsFile: 'the site module',
  exportName: 'page',
  restMayBeEmpty: true,
}
