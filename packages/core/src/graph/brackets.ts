import { LinkweaveError, shown } from '../errors.js'

const FILE_ROUTE_PARAM = /^\/[^?#]*?(?<=\/)\[{1,2}(\.\.\.)?([A-Za-z_$][\w$]*)(?:=\w+)?\]{1,2}(?=[/?#]|$)/
// As other routers write params: {id:int}, {*rest}, {rest...}, and Express's optional {/:id}.
const BRACED_PARAM =
  /^\/[^?#]*?(?:(?<=\/)\{(\*{1,2}|\.{3})?|\{\/:)([A-Za-z_$][\w$]*)(?:(\.{3})\}|:|\}(?<!\{[\w$]*\}))/

/** The fault in a path that has another router's param. Real paths have brackets too, so it is not refused. */
export function bracketFault(call: string, path: string): LinkweaveError | undefined {
  const inBrackets = path.includes('[') && FILE_ROUTE_PARAM.exec(path)
  const [, dots, name, dotsAfter] = inBrackets || (path.includes('{') && BRACED_PARAM.exec(path)) || []
  if (!name) return undefined
  const asText = inBrackets ? '%5B for the bracket' : '%7B for the brace'
  const fix = `For a param write ${dots || dotsAfter ? '*' : ':'}${name}. If text was meant, write ${asText}.`
  return new LinkweaveError(
    'invalid_pattern',
    `${call}(): ${shown(path)} is taken as plain text, and matches only itself. ${fix}`,
    { path },
  )
}
