// Tidies the declarations that tsc prints, for people to read.
import { INLINE_IMPORT } from '../declarations.mjs'

// A member's doc comment, without the frame that only a compiler needs.
function asLineComments(indent, text) {
  const lines = text.split('\n').map((line) => line.replace(/^\s*\*? ?/, '').trimEnd())
  return lines
    .filter(Boolean)
    .map((line) => `${indent}// ${line.replace('@default', 'Default:').replace('@example', 'Example:')}`)
    .join('\n')
}

/** A declaration as a person would write it: a const that holds a function is shown as that function. */
export function signatureOf(code) {
  const plain = code
    .replace(INLINE_IMPORT, '$2')
    .replace(/^ +private .*\n|^ +#private;\n/gm, '')
    .replace(/^( +)\/\*\*(.*?)\*\//gms, (_, indent, text) => asLineComments(indent, text))
    // Nearly every member has these, so the index says it once.
    .replace(/\breadonly (?!\w+ = )/g, '')
    .replace(/^( +[\w']+\?: .*) \| undefined;$/gm, '$1;')
    // tsc spells out the default type arguments of the frameworks' types.
    .replace(
      /\b(Fastify\w+)<RouteGenericInterface, RawServerDefault, .*?TypeProviderDefault, unknown>/g,
      '$1',
    )
    .replaceAll('ServerResponse<IncomingMessage>', 'ServerResponse')
    .replaceAll('HonoContext<any, any, {}>', 'HonoContext')
  const [start, name] = /^const (\w+): (?=[(<])/.exec(plain) ?? []
  if (!start) return plain
  const type = plain.slice(start.length)
  let depth = 0
  for (const { 0: bracket, index } of type.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1
    if (depth > 0) continue
    if (!type.startsWith(') => ', index)) break
    return `function ${name}${type.slice(0, index)}): ${type.slice(index + ') => '.length)}`
  }
  return plain
}
