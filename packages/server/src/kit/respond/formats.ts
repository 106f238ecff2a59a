import { HttpError } from '@linkweave/controls'
import { type Incoming, preferredType } from '../incoming.js'

/** The formats that a resource can be sent in. */
export type Format = 'html' | 'json' | 'xml' | 'hal' | 'hal-forms'

const FORMATS = {
  'text/html': 'html',
  'application/json': 'json',
  'application/xml': 'xml',
  'text/xml': 'xml',
  'application/hal+json': 'hal',
  'application/prs.hal-forms+json': 'hal-forms',
} as const

type MediaType = keyof typeof FORMATS

/** Every format, in the order of preference for a client that has none. */
export const ALL_FORMATS: readonly Format[] = ['html', 'json', 'xml', 'hal', 'hal-forms']

const typesOf = (formats: readonly Format[]): MediaType[] =>
  formats.flatMap((format) =>
    (Object.keys(FORMATS) as MediaType[]).filter((type) => FORMATS[type] === format),
  )

/** The format and media type to answer in; undefined if the client accepts none of them. */
export function negotiate(
  request: Incoming,
  formats: readonly Format[],
): { format: Format; type: string } | undefined {
  const type = preferredType(request, typesOf(formats))
  return type && { format: FORMATS[type], type }
}

/** What a 406 says. */
export const choicesOf = (formats: readonly Format[]): string =>
  `This URL answers in: ${typesOf(formats).join(', ')}.`

/** The format that the client wants. Throws a 406 `HttpError` if it wants none of them. */
export function requireFormat(request: Incoming, formats: readonly Format[] = ALL_FORMATS): Format {
  const chosen = negotiate(request, formats)
  if (!chosen) throw new HttpError({ statusCode: 406, message: choicesOf(formats) })
  return chosen.format
}
