// React Router's paths, in the brackets by which the routes of other frameworks' files are read.

/** The segments of one route's `path`. An optional text, such as `en?`, keeps its question mark. */
export function reactRouterSegments(path = ''): string[] {
  const text = (plain: string): string => plain.replaceAll('[', '[x+5b]')
  const segments = path
    .replace(/([^/])\*$/, '$1/*')
    .split('/')
    .filter(Boolean)
  return segments.map((segment, at) => {
    if (segment === '*' && at === segments.length - 1) return '[...splat]'
    const [, name, optional, after = ''] = /^:([\w-]+)(\?)?(.*)$/.exec(segment) ?? []
    if (name === undefined) return text(segment)
    return (optional ? `[[${name}]]` : `[${name}]`) + text(after)
  })
}
