import { isCatchAll, segmentsOf } from '@linkweave/url'
import type { Page, Plan } from './plan.js'
import { importLine, quoted, readable } from './text.js'

/** A page's options as code. It is `''` if there are none. */
export function optionsCode({ options }: Page): string {
  const fields = Object.entries(options).map(
    ([name, value]) =>
      `${name}: ${typeof value === 'string' ? quoted(name === 'parent' ? readable(value) : value) : value}`,
  )
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : ''
}

function pageLine(page: Page): string {
  const { path } = page
  const call = `site.page(${[quoted(readable(path)), optionsCode(page)].filter(Boolean).join(', ')})`
  return isCatchAll(path) ? `${call} // Matches any URL, so run check with --strict.` : call
}

// A blank line goes round each section of several pages.
function pageBlocks(pages: readonly Page[]): string[] {
  const sections: string[][] = []
  const roots = new Set<string | undefined>()
  for (const page of pages) {
    const root = segmentsOf(page.path)[0]
    if (sections.length === 0 || (!roots.has(root) && !page.options.parent)) sections.push([])
    roots.add(root)
    sections.at(-1)?.push(pageLine(page))
  }
  return sections.flatMap((lines, index) =>
    index === 0 || lines.length > 1 || sections[index - 1]?.length !== 1 ? ['', ...lines] : lines,
  )
}

/** How the site module is written. */
interface Form {
  readonly isCommonJs: boolean
  readonly trailingSlash: boolean
  /** What gathers the pages that stand in their own files. */
  readonly gathering?: { readonly imports: readonly string[]; readonly line: string } | undefined
}

/** The module that declares these pages and other routes. */
export function siteModule(
  { pages, others }: Pick<Plan, 'pages' | 'others'>,
  { isCommonJs, trailingSlash, gathering }: Form,
): string {
  const declare = isCommonJs ? 'const' : 'export const'
  const entries = others.map((entry) => `\n  ${quoted(readable(entry))},`).join('')
  return [
    importLine('createRegistry', 'linkweave', isCommonJs),
    ...(gathering?.imports ?? []),
    '',
    `${declare} site = createRegistry({ strict: true, guessCrumbs: false${trailingSlash ? ', trailingSlash: true' : ''} })`,
    '',
    '// Menus follow the order of declaration. A page stands under its `parent`, or else under the page above it in the path.',
    '// To name a page with a param:  title: ({ params }) => findName(params.id)',
    '// To keep a page and those below it from some visitors:  visible: ({ context }) => context?.isAdmin',
    ...(gathering ? [gathering.line] : []),
    ...pageBlocks(pages),
    '',
    '// Routes that are no pages. An href may lead to one, and `linkweave check` wants no page for it.',
    `site.routes([${entries && `${entries}\n`}])`,
    ...(isCommonJs ? ['', 'module.exports = { site }'] : []),
    '',
  ].join('\n')
}
