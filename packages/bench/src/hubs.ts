// A site of plain pages. `startup.ts` sends the source of these functions to a new process, so they use nothing else.
import type * as linkweave from 'linkweave'

/** A hub's centre and its spokes. */
export interface Hub {
  readonly path: string
  readonly title: string
  readonly spokes: readonly { readonly path: string; readonly title: string }[]
}

/** A site of so many pages, as hubs of nine spokes. */
export function hubsOf(pages: number): Hub[] {
  return Array.from({ length: pages / 10 }, (_, hub) => ({
    path: `/section-${hub}`,
    title: `Section ${hub}`,
    spokes: Array.from({ length: 9 }, (_, spoke) => ({
      path: `/section-${hub}/page-${spoke}`,
      title: `Page ${spoke}`,
    })),
  }))
}

/** The hubs in a new registry. It ends with a read, so that work put off until then is counted. */
export function register(
  { createRegistry, rel }: Pick<typeof linkweave, 'createRegistry' | 'rel'>,
  hubs: readonly Hub[],
): linkweave.Registry {
  const site = createRegistry()
  for (const { path, title, spokes } of hubs) {
    site.hub(
      path,
      title,
      spokes.map((spoke) => rel(spoke.path, spoke.title)),
    )
  }
  if (site.at('/section-1/page-1').breadcrumbs.length !== 3) throw new Error('The trail is wrong.')
  return site
}
