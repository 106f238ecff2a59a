/** The same text in one piece. An engine holds joined strings as a tree, which each response would walk again. */
export function flat(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join('')
}
