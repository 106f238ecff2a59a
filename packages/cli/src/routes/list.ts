import { METHODS } from 'node:http'

const SERVES_GET = ['GET', 'ALL', 'ANY', '*']
const KNOWN_METHODS = new Set([...METHODS, ...SERVES_GET])

function routesOnLine(line: string, number: number, isForGet: boolean): string[] {
  const refuse = (fix: string): never => {
    throw new Error(`line ${number} is not a route: "${line.slice(0, 60)}". ${fix}`)
  }
  if (line === '' || line.startsWith('#')) return []
  const at = line.search(/\s[/*]/)
  if (line.startsWith('/') || (line.startsWith('*') && at < 0)) return isForGet ? [line] : []
  if (at < 0) refuse('Write "/path", or "GET /path".')
  const methods = line
    .slice(0, at)
    .trim()
    .toUpperCase()
    .split(/[\s,|]+/)
  const path = line.slice(at + 1)
  if (!methods.every((method) => KNOWN_METHODS.has(method)))
    refuse('Only HTTP methods may come before the path.')
  if (/\s/.test(path)) refuse('Put nothing after the path, and write a space in it as %20.')
  const isWanted = (method: string): boolean =>
    isForGet
      ? SERVES_GET.includes(method)
      : method !== 'HEAD' && method !== 'OPTIONS' && !SERVES_GET.includes(method)
  return methods.some(isWanted) ? [path] : []
}

/** The GET routes in a file's text, or the others: one a line, perhaps after its methods. Blank lines and `#` lines are skipped. */
export function parseRouteList(text: string, isForGet = true): string[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => routesOnLine(line.trim(), index + 1, isForGet))
}
