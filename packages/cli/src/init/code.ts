import { isCatchAll, segmentsOf } from '@linkweave/url'
import type { Page, Plan } from './plan.js'
import { importLine, quoted, readable } from './text.js'

function pageLine({ path, options }: Page): string {
  const fields = Object.entries(options).map(
    ([name, value]) =>
      `${name}: ${typeof value === 'string' ? quoted(name === 'parent' ? readable(value) : value) : value}`,
  )
  const call = `site.page(${quoted(readable(path))}${fields.length > 0 ? `, { ${fields.join(', ')} }` : ''})`
  return isCatchAll(path) ? `${call} // Matches any URL, so run check with --strict.` : call
}

// A blank line goes round each section of several pages.
function pageBlocks(pages: readonly Page[]): string[] {
  const sections: string[][] = []
  const roots = new Set<string | undefined>()
  for (const page of pages) {
    const root = segmentsOf(page.path)[0]
    if (!roots.has(root) && !page.options.parent) sections.push([])
    roots.add(root)
    sections.at(-1)?.push(pageLine(page))
  }
  return sections.flatMap((lines, index) =>
    index === 0 || lines.length > 1 || sections[index - 1]?.length !== 1 ? ['', ...lines] : lines,
  )
}

/** The module that declares a plan's pages. */
export function siteModule({ pages, others }: Plan, isCommonJs: boolean, trailingSlash: boolean): string {
  const declare = isCommonJs ? 'const' : 'export const'
  const entries = others.map((entry) => `\n  ${quoted(readable(entry))},`).join('')
  return [
    importLine('createRegistry', 'linkweave', isCommonJs),
    '',
    `${declare} site = createRegistry({ strict: true, guessCrumbs: false${trailingSlash ? ', trailingSlash: true' : ''} })`,
    '',
    '// Menus follow this order. A page stands under its `parent`, or else under the page above it in the path.',
    '// To name a page with a param:  title: ({ params }) => findName(params.id)',
    '// To keep a page and those below it from some visitors:  visible: ({ context }) => context?.isAdmin',
    ...pageBlocks(pages),
    '',
    '// Routes that are no pages. An href may lead to one, and `linkweave check` wants no page for it.',
    `site.routes([${entries && `${entries}\n`}])`,
    ...(isCommonJs ? ['', 'module.exports = { site }'] : []),
    '',
  ].join('\n')
}
