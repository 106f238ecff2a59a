// Koa's body parsers skip DELETE, so a form that `methodOverride` has turned into one would lose its fields.
import type { Context } from 'koa'
import { formTextOf } from '../kit/node/index.js'

function fieldsOf(text: string): Record<string, string | string[]> {
  const fields = new Map<string, string[]>()
  for (const [name, value] of new URLSearchParams(text))
    fields.get(name)?.push(value) ?? fields.set(name, [value])
  return Object.fromEntries(
    Array.from(fields, ([name, all]) => [name, all.length > 1 ? all : (all[0] as string)]),
  )
}

/** Makes an encoded form's fields the request's `body`, unless a parser sets another. The stream stays whole. */
export async function keepFields(ctx: Context): Promise<void> {
  if (!ctx.is('urlencoded')) return
  const text = await formTextOf(ctx.req)
  const fields = text === undefined ? undefined : fieldsOf(text)
  // A parser that does read DELETE would nest such names, and would stand back if it found a body.
  const isFinal = fields && !Object.keys(fields).some((name) => /[.[]/.test(name))
  let parsed: unknown
  Object.defineProperty(ctx.request, 'body', {
    configurable: true,
    get() {
      if (parsed !== undefined) return parsed
      const isRouted = 'params' in ctx
      if (!isFinal && !isRouted) return undefined
      return fields ?? ctx.throw(413, 'The form is larger than 1 MiB.')
    },
    set(body: unknown) {
      parsed = body
    },
  })
}
