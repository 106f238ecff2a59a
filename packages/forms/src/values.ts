import type { Field, Form, FormElement, MapField, Select } from './elements.js'

type FieldsIn<Data> = unknown extends Data
  ? Field
  : Data extends Field
    ? Data
    : Data extends FormElement | Date
      ? never
      : Data extends readonly (infer Item)[]
        ? FieldsIn<Item>
        : Data extends object
          ? FieldsIn<Data[keyof Data]>
          : never

// A field that may be locked is not checked, so "required" promises nothing.
type Maybe<Value, Given, Checked> = Given extends { readOnly: boolean } | { disabled: boolean }
  ? Value | undefined
  : [Given, Checked] extends [{ required: true }, true]
    ? Value
    : Value | undefined

type ValueOf<Given, Checked> = Given extends MapField
  ? Record<string, Given extends { multiple: true } ? string[] : string>
  : Given extends Select
    ? Given extends { multiple: true }
      ? string[]
      : string
    : Given extends { type: 'checkbox' }
      ? boolean
      : Given extends { type: 'number' | 'range' }
        ? Maybe<number, Given, Checked>
        : Given extends { type: 'file' }
          ? Given extends { multiple: true }
            ? File[]
            : Maybe<File, Given, Checked>
          : string

/** What a form's fields hold, by name. Once it has been checked, a required field is never undefined. */
export type Values<Given extends Form, Checked extends boolean = true> = unknown extends Given['elements']
  ? Record<string, unknown>
  : { [One in FieldsIn<Given['elements']> as One['name']]: ValueOf<One, Checked> }
