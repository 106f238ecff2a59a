import type { FieldReading } from './field-reading.js'
import { type Branch, branchAt, fieldAt, isBlankGroup, objectAt, treeOf } from './nest.js'

/** A value, or a promise of it. */
export type Awaitable<Value> = Value | PromiseLike<Value>

interface SchemaIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** The part of Standard Schema that checking uses. zod and valibot schemas have it. */
export interface StandardSchema {
  readonly '~standard': {
    validate(value: unknown): Awaitable<{ readonly issues?: readonly SchemaIssue[] | undefined }>
  }
}

/** A Standard Schema whose result is used too. */
export interface ParsingSchema {
  readonly '~standard': {
    validate(
      value: unknown,
    ): Awaitable<{ readonly value?: unknown; readonly issues?: readonly SchemaIssue[] | undefined }>
  }
}

/** What a schema makes of valid input. */
export type OutputOf<Schema extends ParsingSchema> = Extract<
  Awaited<ReturnType<Schema['~standard']['validate']>>,
  { readonly value: unknown }
>['value']

/** A message, and the name of the field that shows it. */
export type NamedIssue = readonly [name: string, message: string]

const pathOf = ({ path = [] }: SchemaIssue): string[] =>
  path.map((step) => String(typeof step === 'object' ? step.key : step))

/** A schema's issues with the flat values, each under the name that its path starts with. */
export async function flatIssues(schema: StandardSchema | undefined, values: unknown): Promise<NamedIssue[]> {
  const { issues = [] } = (await schema?.['~standard'].validate(values)) ?? {}
  return issues.map((issue) => [pathOf(issue)[0] ?? '', issue.message])
}

const bracketed = (path: readonly string[]): string => path.map((key, at) => (at ? `[${key}]` : key)).join('')

/** Gives a schema the fields as nested data, and traces its issues back to them. */
export async function parseFields(
  schema: ParsingSchema,
  readings: readonly FieldReading[],
): Promise<{ output: unknown; issues: NamedIssue[] }> {
  const root = treeOf(readings)
  const needed = new Set<Branch>([root])
  for (;;) {
    const { value: output, issues = [] } = await schema['~standard'].validate(objectAt(root, needed))
    const traced = issues.map((issue) => ({ issue, branch: branchAt(root, pathOf(issue)) }))
    // Only the schema knows whether a group is optional. If it misses one, it is asked again with an empty
    // one, so that it judges the fields inside.
    const known = needed.size
    for (const { branch } of traced) if (branch && isBlankGroup(branch)) needed.add(branch)
    if (needed.size > known) continue
    return {
      output,
      issues: traced.map(({ issue, branch }) => [
        (branch && fieldAt(branch)?.name) ?? bracketed(pathOf(issue)),
        issue.message,
      ]),
    }
  }
}
