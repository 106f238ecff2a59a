import { LinkweaveError, shown } from '../errors.js'

const FILE_ROUTE_PARAM = /^\/[^?#]*?(?<=\/)\[{1,2}(\.\.\.)?([A-Za-z_$][\w$]*)(?:=\w+)?\]{1,2}(?=[/?#]|$)/

/** The fault in a path that has a file router's param. Real paths have brackets too, so it is not refused. */
export function bracketFault(call: string, path: string): LinkweaveError | undefined {
  const [, dots, name] = (path.includes('[') && FILE_ROUTE_PARAM.exec(path)) || []
  if (!name) return undefined
  const fix = `For a param write ${dots ? '*' : ':'}${name}. If text was meant, write %5B for the bracket.`
  return new LinkweaveError(
    'invalid_pattern',
    `${call}(): ${shown(path)} is taken as plain text, and matches only itself. ${fix}`,
    { path },
  )
}
