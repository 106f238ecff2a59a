import { element, Html } from './html.js'
import { classOf, type RenderOptions } from './options.js'

// Strokes on a grid of 16.
const PATHS: Record<string, string> = {
  check: 'M3 8.5l3.5 3.5L13 4.5',
  'x-mark': 'M4 4l8 8M12 4l-8 8',
  'pencil-square': 'M7 3H2.5v10.5H13V9M6.5 9.5l.5-2.5 5-5 2 2-5 5z',
  plus: 'M8 3v10M3 8h10',
  home: 'M2 8l6-5.5L14 8M4 6.5v7h8v-7',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.7 9h6.6l.7-9',
  'chevron-down': 'M4 6l4 4 4-4',
}

/** An icon by name, hidden from screen readers; undefined for a name that nobody knows. */
export function renderIcon(name: string | undefined, options: RenderOptions): Html | undefined {
  if (!name) return undefined
  const builtIn = (): Html | undefined =>
    Object.hasOwn(PATHS, name)
      ? new Html(
          `<svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"><path d="${PATHS[name]}"/></svg>`,
        )
      : undefined
  const picture = options.icons?.(name) ?? builtIn()
  return picture && element('span', { class: classOf(options, 'icon'), 'aria-hidden': 'true' }, picture)
}
