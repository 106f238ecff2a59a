// Says what a route answers with, from the text of its handler. No handler is ever called.
import { dirname, join } from 'node:path'
import { codeIn, itemsAt, literalOf, withoutComments } from '../routes/scan.js'
import type { RouteDetail } from '../routes/types.js'
import { findModule } from './project.js'

/** What a handler's text shows. */
export interface Reading {
  readonly answer: 'page' | 'redirect' | 'data' | undefined
  /** The literal titles that it renders with. */
  readonly titles: readonly string[]
}

const RENDER = /\.(?:render|view|viewAsync|html)\s*\(/g
const REDIRECT = /\.redirect\s*\(/
const DATA =
  /\b(?:res|response|reply|c|ctx)(?:\s*\.status\([^)]*\))?\s*\.(?:jsonp?|download|attachment|sendStatus)\s*\(/
// It sends something else, leaves the answer to the next route, or hands the response to another function.
const OTHER_ANSWER =
  /\b(?:res|response|reply|c|ctx|h)(?:\s*\.\w+\([^)]*\))*\s*\.(?:send|sendFile|end|write|text|response|body\b)(?!\w)|(?<!\.)\bnext\(\)|\w\((?:[\w.]+,\s*)*(?:res|response|reply|c|ctx|h)\s*[,)]/

function titlesIn(code: string): string[] {
  const titles = [...code.matchAll(RENDER)].flatMap(({ 0: call, index }) => {
    const locals = itemsAt(code, index + call.length - 1).find((item) => item.startsWith('{')) ?? ''
    return itemsAt(locals, 0).flatMap(
      (field) =>
        literalOf(/^['"]?(?:title|pageTitle)['"]?\s*:([\s\S]*)/.exec(field)?.[1] ?? '')?.trim() || [],
    )
  })
  return [...new Set(titles)]
}

function readCode(code: string): Reading {
  if (code.search(RENDER) >= 0) return { answer: 'page', titles: titlesIn(code) }
  // The handler's own parameters are no call.
  const body = code.replace(/^[^(]*\([^)]*\)(?=\s*(?:=>|\{))/, '')
  const returnsValue = /\breturn\s+[{['"`]/.test(body)
  if (OTHER_ANSWER.test(body) || returnsValue) return { answer: undefined, titles: [] }
  return { answer: DATA.test(body) ? 'data' : REDIRECT.test(body) ? 'redirect' : undefined, titles: [] }
}

function definitionIn(code: string, name: string): string | undefined {
  const start = new RegExp(
    `(?:\\b${name}\\s*[:=][^;{]*?|(?:function|async|^[ \\t]*(?:(?:public|private|static) )*)\\s*${name}\\s*)\\([^)]*\\)[^;{(]*\\{`,
    'm',
  ).exec(code)
  return start ? `{${itemsAt(code, start.index + start[0].length - 1).join(',')}}` : undefined
}

// A wrapper or bind() hides a handler's text, so it is looked up by name, here and in what this file imports.
function codeBehind(expression: string, file: string): string {
  if (/=>|\bfunction\b/.test(expression)) return expression
  const name = /(\w+)(?:\.bind\(.*?\))?[\s)]*$/.exec(expression)?.[1]
  const code = codeIn(file)
  const imported = [...code.matchAll(/(?:from\s*|require\()['"](\.[^'"]*?)(?:\.[cm]?[jt]s)?['"]/g)].map(
    ([, path = '']) => codeIn(findModule(dirname(file), path, join(path, 'index'))),
  )
  const found = name ? [code, ...imported].flatMap((text) => definitionIn(text, name) ?? []) : []
  return found.length === 1 ? (found[0] as string) : ''
}

/** Reads the last handler of a route. */
export function readHandler({ handlers = [], call, file }: RouteDetail): Reading {
  const handler = handlers.at(-1)
  const written = call?.at(-1) ?? ''
  // Passport's middleware sends the visitor to the provider.
  if (Object(handler).name === 'authenticate' && /\.auth(?:enticate|orize)\(/.test(written))
    return { answer: 'redirect', titles: [] }
  const reading = readCode(withoutComments(String(handler ?? '')))
  return reading.answer || !file ? reading : readCode(codeBehind(written, file))
}
