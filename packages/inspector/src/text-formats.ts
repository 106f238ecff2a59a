import { captionOf, type Model, type Page, printable } from './model.js'

/** How one diagram language writes each part. Labels arrive unescaped. */
interface Dialect {
  readonly opening: string
  readonly closing: string
  node(id: string, caption: string, page: Page): string
  /** A node with a line to each member, since neither language lets a page be in two groups. */
  ring(id: string, name: string, members: string[]): string[]
  edge(from: string, to: string, rel?: string): string
}

// Graphviz also reads entities in a label.
const dotText = (text: string): string => printable(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')

// Mermaid reads markup, Markdown and directives in a label, so all but plain characters become its entities.
const mermaidText = (text: string): string =>
  printable(text).replace(/[^\p{L}\p{N} /.,-]/gu, (char) => `#${char.codePointAt(0)};`) || ' '

const DIALECTS: Record<'dot' | 'mermaid', Dialect> = {
  dot: {
    opening: 'digraph site {\n  rankdir=LR\n  node [shape=box]',
    closing: '}\n',
    node: (id, caption, { title, issues }) =>
      `${id} [label="${dotText(title)}\\n${dotText(caption)}"${issues.length > 0 ? ' color=red' : ''}]`,
    ring: (id, name, members) => [
      `${id} [label="${dotText(name)}" shape=ellipse color=darkgreen]`,
      ...members.map((member) => `${member} -> ${id} [dir=none color=darkgreen]`),
    ],
    edge: (from, to, rel) =>
      `${from} -> ${to}${rel ? ` [label="${dotText(rel)}" style=dashed constraint=false]` : ''}`,
  },
  mermaid: {
    opening:
      'flowchart LR\n  classDef faulty stroke:#b4232b,stroke-width:2px\n  classDef ring stroke:#17703f,stroke-width:2px',
    closing: '',
    node: (id, caption, { title, issues }) =>
      `${id}["${mermaidText(title)}<br>${mermaidText(caption)}"]${issues.length > 0 ? ':::faulty' : ''}`,
    ring: (id, name, members) => [
      `${id}(["${mermaidText(name)}"]):::ring`,
      ...members.map((member) => `${member} --- ${id}`),
    ],
    edge: (from, to, rel) => (rel ? `${from} -. "${mermaidText(rel)}" .-> ${to}` : `${from} --> ${to}`),
  },
}

/** Every page, unfolded, for Graphviz or Mermaid to lay out. */
export function writeDiagram({ pages, rings }: Model, language: keyof typeof DIALECTS): string {
  const { opening, closing, node, ring, edge } = DIALECTS[language]
  const ids = new Map([...pages.values()].map((page, index) => [page, `p${index}`]))
  const nodes: string[] = []
  const edges: string[] = []
  for (const [page, id] of ids) {
    nodes.push(node(id, captionOf(page) + (page.hasGuard ? ' (guarded)' : ''), page))
    if (page.parent) edges.push(edge(ids.get(page.parent) as string, id))
    for (const { rel, to } of page.links) edges.push(edge(id, ids.get(to) as string, rel))
  }
  const groups = rings.flatMap(({ number, name, members }) =>
    ring(
      `ring${number}`,
      `ring: ${name}`,
      members.map((page) => ids.get(page) as string),
    ),
  )
  return `${[opening, ...nodes, ...edges, ...groups].join('\n  ')}\n${closing}`
}

// Past this depth the lines stop moving right, or a long chain's text would grow with its square.
const MAX_INDENT = 40 * 4

/** Every page as an indented list. */
export function writeTree({ home }: Model): string {
  const lines: string[] = []
  const stack = [{ page: home, mark: '', indent: '' }]
  for (let step = stack.pop(); step; step = stack.pop()) {
    const { page, mark, indent } = step
    const notes = [
      page.kind !== 'page' && page.kind,
      ...page.rings.map(({ name }) => `ring: ${name}`),
      page.hasGuard && 'guarded',
      ...page.issues.map((issue) => issue.kind),
    ].filter(Boolean)
    lines.push(
      printable(`${mark}${page.title}  ${page.path}${notes.length > 0 ? `  (${notes.join(', ')})` : ''}`),
    )
    for (const [index, child] of page.children.toReversed().entries()) {
      const deeper = indent.length < MAX_INDENT ? indent + (index === 0 ? '    ' : '│   ') : indent
      stack.push({ page: child, mark: indent + (index === 0 ? '└── ' : '├── '), indent: deeper })
    }
  }
  return `${lines.join('\n')}\n`
}
