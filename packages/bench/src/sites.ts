import { createRegistry, type Registry, rel } from 'linkweave'

/** A hub's centre and its spokes. */
export interface Section {
  readonly path: string
  readonly title: string
  readonly spokes: readonly { readonly path: string; readonly title: string }[]
}

/** A site of `pages` pages: hubs of nine spokes. */
export function sectionsOf(pages: number): Section[] {
  return Array.from({ length: pages / 10 }, (_, hub) => ({
    path: `/section-${hub}`,
    title: `Section ${hub}`,
    spokes: Array.from({ length: 9 }, (_, spoke) => ({
      path: `/section-${hub}/page-${spoke}`,
      title: `Page ${spoke}`,
    })),
  }))
}

/** Every path of those sections. */
export const pathsOf = (sections: readonly Section[]): string[] =>
  sections.flatMap(({ path, spokes }) => [path, ...spokes.map((spoke) => spoke.path)])

/** The sections in a registry; with `rings`, the first six spokes of each are also a ring. */
export function register(sections: readonly Section[], rings = false): Registry {
  const site = createRegistry()
  for (const { path, title, spokes } of sections) {
    site.hub(
      path,
      title,
      spokes.map((spoke) => rel(spoke.path, spoke.title)),
    )
    if (rings) site.ring(title, spokes.slice(0, 6))
  }
  return site
}

interface Link {
  rel: string
  href: string
  title: string
}

/** What an app writes by hand for the same site with rings: two Maps, a loop and fresh arrays. */
export function byHand(sections: readonly Section[]): (path: string) => object {
  const pages = new Map<string, { title: string; parent?: string }>([['/', { title: 'Home' }]])
  const peers = new Map<string, string[]>()
  for (const { path, title, spokes } of sections) {
    pages.set(path, { title, parent: '/' })
    peers.set(
      path,
      spokes.map((spoke) => spoke.path),
    )
    const ring = spokes.slice(0, 6).map((spoke) => spoke.path)
    for (const spoke of spokes) pages.set(spoke.path, { title: spoke.title, parent: path })
    for (const member of ring)
      peers.set(
        member,
        ring.filter((other) => other !== member),
      )
  }
  return (path) => {
    const breadcrumbs: { label: string; href?: string }[] = []
    for (let step: string | undefined = path; step !== undefined; ) {
      const { title, parent } = pages.get(step) as { title: string; parent?: string }
      breadcrumbs.unshift(step === path ? { label: title } : { label: title, href: step })
      step = parent
    }
    const related = (peers.get(path) ?? []).map(
      (href): Link => ({ rel: 'related', href, title: pages.get(href)?.title as string }),
    )
    const up = breadcrumbs.at(-2)
    return { breadcrumbs, related, links: [{ rel: 'up', href: up?.href, title: up?.label }, ...related] }
  }
}
