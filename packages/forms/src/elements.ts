/** Marks an element. A symbol, so that no data from JSON or a database can pass for one. */
export const KIND: unique symbol = Symbol.for('linkweave.element')

/** The types of `input()`. */
export type InputType =
  | 'text'
  | 'search'
  | 'tel'
  | 'url'
  | 'email'
  | 'password'
  | 'textarea'
  | 'hidden'
  | 'number'
  | 'range'
  | 'date'
  | 'month'
  | 'week'
  | 'time'
  | 'datetime-local'
  | 'color'
  | 'checkbox'
  | 'file'

interface FieldInit {
  readonly label?: string | undefined
  readonly name: string
  /** Help that is shown with the field. */
  readonly hint?: string | undefined
  /** Keeps the described value, whatever is submitted. */
  readonly readOnly?: boolean | undefined
  /** Like `readOnly`, but a browser also greys the field out and does not send it. */
  readonly disabled?: boolean | undefined
  readonly error?: string | undefined
}

/** What `input()` takes. The constraints are HTML's own. */
export interface InputInit extends FieldInit {
  /**
   * The input's type in HTML, or `textarea`.
   * @default 'text'
   */
  readonly type?: InputType
  readonly value?: string | number | undefined
  readonly checked?: boolean
  readonly required?: boolean
  readonly minLength?: number
  readonly maxLength?: number
  readonly min?: string | number
  readonly max?: string | number
  readonly step?: number | 'any'
  readonly pattern?: string
  readonly placeholder?: string
  readonly autocomplete?: string
  /** The keyboard that a touch screen shows. */
  readonly inputMode?:
    | 'none'
    | 'text'
    | 'decimal'
    | 'numeric'
    | 'tel'
    | 'search'
    | 'email'
    | 'url'
    | undefined
  /** For `textarea`: its height in lines. */
  readonly rows?: number | undefined
  /** A hint to the file picker. Like a browser, checking does not enforce it. */
  readonly accept?: string
  /** For `file`. */
  readonly multiple?: boolean
  /** In HTML, a URL that is asked about the value while it is typed, and answers with the error's text. */
  readonly checkUrl?: string
  /** In HTML, shows a text box. Filling and reading set it for a value that the type's own control would discard. */
  readonly asText?: boolean | undefined
}

/** One choice of a select. */
export interface Option {
  readonly value: string
  readonly label?: string
  readonly selected?: boolean
  readonly disabled?: boolean
}

/** What `select()` takes. */
export interface SelectInit extends FieldInit {
  readonly options: readonly Option[]
  readonly multiple?: boolean
  readonly required?: boolean
  /** Accepts a value that is not listed, and adds it. */
  readonly open?: boolean
  /** In HTML, shows radio buttons, or checkboxes with `multiple`. */
  readonly expanded?: boolean
}

/** What `select()` takes when some option values are numbers. */
export interface NumberedSelectInit extends Omit<SelectInit, 'options'> {
  readonly options: readonly (Omit<Option, 'value'> & { readonly value: string | number | bigint })[]
}

/** What `mapField()` takes. */
export interface MapInit extends FieldInit {
  readonly entries?: Readonly<Record<string, string>>
  /** Keeps a list per key, and each of `entries` is then a list. */
  readonly multiple?: boolean
}

/** What `mapField()` takes to keep a list per key. */
export interface MultipleMapInit extends FieldInit {
  readonly entries?: Readonly<Record<string, readonly string[]>>
  readonly multiple: true
}

/** What `link()` takes. */
export interface LinkInit {
  readonly label?: string
  readonly href: string
  /** In HAL, the relation; the key that the link stands under by default. */
  readonly rel?: string
}

/** What `form()` takes. */
export interface FormInit<Elements = unknown> {
  /**
   * The method that the form is sent with.
   * @default 'GET'
   */
  readonly method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  readonly action?: string
  readonly label?: string
  /** Any nesting of elements and plain data. */
  readonly elements: Elements
  /** What is wrong with the submission as a whole. */
  readonly error?: string | undefined
}

/** A field that holds one value. */
export type Input = InputInit & { readonly [KIND]: 'Input' }
/** A choice among options. */
export type Select = SelectInit & { readonly [KIND]: 'Select' }
/** Any pairs under one name: `tags[colour]=red`. */
export type MapField = MapInit & { readonly [KIND]: 'Map' }
/** A step that needs no input. */
export type Link = LinkInit & { readonly [KIND]: 'Link' }
/** What can be sent, and where. */
export type Form<Elements = unknown> = FormInit<Elements> & {
  readonly [KIND]: 'Form'
  readonly method: NonNullable<FormInit['method']>
}

/** An element that takes a value. */
export type Field = Input | Select | MapField
/** Any element. */
export type FormElement = Field | Link | Form

type Kinds = { Input: Input; Select: Select; Map: MapField; Link: Link; Form: Form }

/** Whether a value is an element and, given `kind`, one of that kind. */
export function isElement<Kind extends keyof Kinds = keyof Kinds>(
  value: unknown,
  kind?: Kind,
): value is Kinds[Kind] {
  const found = (value as Partial<FormElement> | null | undefined)?.[KIND]
  return found !== undefined && (kind === undefined || found === kind)
}

/** Whether an element takes a value. */
export const isField = (element: FormElement): element is Field =>
  element[KIND] !== 'Link' && element[KIND] !== 'Form'

/** Whether a submission has no say in a field's value. */
export const isLocked = (field: Field): boolean => Boolean(field.readOnly || field.disabled)

/** Whether a value is an array or an object that only holds others, unlike a `Date`. */
export function isContainer(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    typeof (value as { toJSON?: unknown }).toJSON !== 'function'
  )
}

/** A copy of nested data, with each outermost element replaced. */
export function mapElements(data: unknown, replace: (element: FormElement) => unknown): unknown {
  if (isElement(data)) return replace(data)
  if (Array.isArray(data)) return data.map((item) => mapElements(item, replace))
  if (!isContainer(data)) return data
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, mapElements(value, replace)]))
}

/** The fields and links of a form, in order, however they are nested. */
export function elementsOf({ elements }: Form): (Field | Link)[] {
  const found: (Field | Link)[] = []
  mapElements(elements, (element) => isElement(element, 'Form') || found.push(element))
  return found
}

/** The fields of a form, in order. */
export const fieldsOf = (form: Form): Field[] => elementsOf(form).filter(isField)

/** A copy of a form with each field replaced by one of its own kind. */
export function mapFields<Given extends Form>(form: Given, replace: (field: Field) => Field): Given {
  return {
    ...form,
    elements: mapElements(form.elements, (element) => (isField(element) ? replace(element) : element)),
  }
}

/** How a form must be sent: as multipart when it has a file. */
export const isMultipart = (form: Form): boolean =>
  fieldsOf(form).some((field) => isElement(field, 'Input') && field.type === 'file')

/** A map's entries by key. A key that holds a list is repeated for each item. */
export const sortedEntries = (
  entries: MapInit['entries'] | MultipleMapInit['entries'] = {},
): [string, string][] =>
  Object.entries<string | readonly string[]>(entries)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([key, held]) => [held].flat().map((value): [string, string] => [key, value]))

/** Pairs as the entries of a map, by key: lists with `multiple`, and otherwise each key's last value. */
export function entriesFrom(
  pairs: readonly (readonly [string, string])[],
  multiple: boolean | undefined,
): NonNullable<MapInit['entries']> {
  const lists = new Map<string, string[]>()
  for (const [key, value] of pairs) if (!lists.get(key)?.push(value)) lists.set(key, [value])
  const sorted = [...lists].sort(([a], [b]) => (a < b ? -1 : 1))
  // `MapField` types its entries as strings, for the programs that have no multiple map.
  return Object.fromEntries(sorted.map(([key, list]) => [key, (multiple ? list : list.at(-1)) as string]))
}
