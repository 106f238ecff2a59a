import { sizeOfText } from './store.js'

/**
 * About how much memory a result holds, in units of 100 bytes. Nearly all of it is links, crumbs and menu items.
 * `parts` has the size of each cached result inside it. Such a part is held only once, but it counts half,
 * because a renderer may keep its markup again in the whole.
 */
export function sizeOf(result: unknown, parts: ReadonlyMap<unknown, number> | undefined): number {
  let size = 0
  const waiting = new Set([result])
  for (const value of waiting) {
    if (typeof value !== 'object' || value === null) continue
    const partSize = parts?.get(value)
    if (partSize !== undefined) size += partSize / 2
    else if (Array.isArray(value)) for (const item of value) waiting.add(item)
    else if ('href' in value) {
      size += 2 + 2 * sizeOfText(String(value.href))
      if ('children' in value) waiting.add(value.children)
    }
    // An instance of a class, such as a page, belongs to the snapshot.
    else if (Object.getPrototypeOf(value) === Object.prototype)
      for (const [name, field] of Object.entries(value)) if (name !== 'meta') waiting.add(field)
  }
  return size
}
