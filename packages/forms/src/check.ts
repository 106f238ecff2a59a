import { nearestName, tableCheck, unknownNameCheck, warnOnce } from '@linkweave/common'
import { messages, type Problem, problemOf, withDefaults } from './constraints.js'
import { type Field, type Form, isElement } from './elements.js'
import type { FieldReading } from './field-reading.js'
import { type Loss, lossAdvice, lossMessages } from './losses.js'
import type { Pair, Submission } from './pairs.js'
import { readFields, withErrors } from './read.js'
import {
  type Awaitable,
  flatIssues,
  type OutputOf,
  type ParsingSchema,
  parseFields,
  type StandardSchema,
} from './schema.js'
import { type Uploads, uploadedPairs } from './uploads.js'
import type { Values } from './values.js'

/** What a check adds to the form's own constraints. */
export interface CheckOptions<Given extends Form> {
  /** By field name. A rule runs once its field's constraints hold, and gives the error or nothing. */
  readonly rules?: {
    readonly [Name in keyof Values<Given>]?: (
      value: Values<Given>[Name],
      values: Values<Given, false>,
    ) => Awaitable<string | false | null | undefined>
  }
  /** Given the values. Its issues go to the field that their path starts with. */
  readonly schema?: StandardSchema
  readonly messages?: { readonly [Name in Problem | Loss]?: string }
  /** multer's `req.file` or `req.files`. */
  readonly files?: Uploads
}

/** A submission, read and checked. */
export type Checked<Given extends Form> = {
  /** A copy that holds what was sent and each error, ready to show again. */
  readonly form: Given
  /** By field name; `''` for the form as a whole. */
  readonly errors: Readonly<Record<string, string>>
  readonly rest: readonly Pair[]
} & (
  | { readonly ok: true; readonly values: Values<Given> }
  | { readonly ok: false; readonly values: Values<Given, false> }
)

/** A submission that a schema has also parsed. */
export type Parsed<Given extends Form, Output> = Checked<Given> &
  ({ readonly ok: true; readonly output: Output } | { readonly ok: false; readonly output?: undefined })

const MESSAGES = /* @__PURE__ */ Object.assign({}, messages, lossMessages)

const checkOptions = /* @__PURE__ */ unknownNameCheck<CheckOptions<Form> & { parse: ParsingSchema }>({
  rules: true,
  schema: true,
  messages: /* @__PURE__ */ tableCheck(MESSAGES),
  files: true,
  parse: true,
})

const quoted = (name: string): string => JSON.stringify(name.slice(0, 80))

// A rule without a field never runs, so what it was written to refuse would be accepted.
function warnOfIdleRules(rules: ReadonlyMap<string, unknown>, fields: readonly FieldReading[]): void {
  if (rules.size === 0) return
  const names = new Set(fields.map(({ described }) => described.name))
  for (const [name, rule] of rules) {
    if (!rule || names.has(name)) continue
    const near = nearestName(name, [...names])
    const fix = near === undefined ? 'Name it after a field, or remove it.' : `Did you mean ${quoted(near)}?`
    warnOnce(`checkForm(): the rule ${quoted(name)} names no field of the form, so it never runs. ${fix}`)
  }
}

// The warning names no field, since a form with a field for each row would use up the warnings.
function warnOfLoss(loss: Loss | undefined): void {
  const advice = loss && lossAdvice[loss]
  if (advice) warnOnce(`checkForm(): ${advice}`)
}

function fill(template: string, field: Field): string {
  const facts: Record<string, unknown> = {
    ...(isElement(field, 'Input') && withDefaults(field)),
    label: field.label ?? field.name,
  }
  return template.replace(/\{(label|min|max|step|minLength|maxLength)\}/g, (_, name: string) =>
    String(facts[name]),
  )
}

// A schema's message may quote what it was given, and errors are sent back.
function withoutPasswords(message: string, fields: readonly FieldReading[]): string {
  const passwords = fields.flatMap(({ described, texts }) =>
    isElement(described, 'Input') && described.type === 'password' ? texts : [],
  )
  return passwords.reduce((text, password) => text.replaceAll(`"${password}"`, '"…"'), message)
}

/** Checks a submission, and gives what `parse` makes of its values, nested and without blanks, as `output`. */
export function checkForm<Given extends Form, Schema extends ParsingSchema>(
  form: Given,
  submission: Submission,
  options: CheckOptions<Given> & { readonly parse: Schema },
): Promise<Parsed<Given, OutputOf<Schema>>>
/** Reads a submission and checks it: as a browser would, then by the app's rules, then by its schema. */
export function checkForm<Given extends Form>(
  form: Given,
  submission: Submission,
  options?: CheckOptions<Given>,
): Promise<Checked<Given>>
export async function checkForm<Given extends Form>(
  form: Given,
  submission: Submission,
  options: CheckOptions<Given> & { readonly parse?: ParsingSchema } = {},
): Promise<Checked<Given>> {
  checkOptions('checkForm', options)
  const uploads = 'files' in options ? await uploadedPairs(options.files) : undefined
  const { form: filled, values, rest, fields, loss } = readFields(form, submission, uploads)
  const messageFor = (problem: Problem | Loss): string => options.messages?.[problem] ?? MESSAGES[problem]
  const rules = new Map(Object.entries(options.rules ?? {})) as Map<
    string,
    ((value: unknown, all: unknown) => unknown) | undefined
  >
  warnOfIdleRules(rules, fields)
  warnOfLoss(loss)
  for (const reading of fields) warnOfLoss(reading.loss)
  const verdicts = await Promise.all(
    fields.map(async (reading): Promise<[string, unknown]> => {
      const { described: field, value } = reading
      const problem = reading.loss ?? problemOf(reading)
      return [
        field.name,
        problem ? fill(messageFor(problem), field) : await rules.get(field.name)?.(value, values),
      ]
    }),
  )
  const found = new Map(verdicts.flatMap(([name, error]) => (error ? [[name, String(error)]] : [])))
  if (loss) found.set('', messageFor(loss))
  const issues = await flatIssues(options.schema, values)
  const parsed = options.parse && (await parseFields(options.parse, fields))
  for (const [name, message] of [...issues, ...(parsed?.issues ?? [])])
    if (!found.has(name)) found.set(name, withoutPasswords(message, fields))
  const ok = found.size === 0
  const output = ok && parsed && { output: parsed.output }
  const errors = Object.fromEntries(found)
  return { ok, form: withErrors(filled, errors), values, errors, rest, ...output } as Checked<Given>
}
