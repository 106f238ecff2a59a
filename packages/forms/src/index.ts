export { type Checked, type CheckOptions, checkForm, type Parsed } from './check.js'
export { messages } from './constraints.js'
export { form, input, link, mapField, select } from './describe.js'
export {
  elementsOf,
  type Field,
  type Form,
  type FormElement,
  type Input,
  type InputType,
  isElement,
  type Link,
  type MapField,
  type Option,
  type Select,
} from './elements.js'
export { fillForm } from './fill.js'
export { type HalTemplate, halTemplates } from './formats/hal-forms.js'
export { toJson } from './formats/json.js'
export { plainData } from './formats/plain.js'
export { toXml } from './formats/xml.js'
export { type Pair, type Submission, SubmissionError } from './pairs.js'
export { type Reading, readForm, withErrors } from './read.js'
export type { StandardSchema } from './schema.js'
export type { Values } from './values.js'
