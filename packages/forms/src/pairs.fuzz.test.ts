import { renderForm } from '@linkweave/html'
import fc from 'fast-check'
import { expect } from 'vitest'
import { fuzz, soup } from '../../core/src/testing/fuzz.js'
import { checkForm, SubmissionError, toXml } from './index.js'
import { profile } from './testing/profile.js'
import { readXml } from './testing/xml.js'

const NAMES = [
  'name',
  'age',
  'bio',
  'news',
  'photo',
  'size',
  'likes',
  'tags',
  'tags.key',
  '__proto__',
  'constructor',
  'toJSON',
  'toString',
]
const queries = soup(...NAMES, '&', '&', '=', '=', '[', ']', '%00', '%', '1', '<').map(
  (text) => new URLSearchParams(text),
)
const objects = fc.dictionary(
  fc.constantFrom(...NAMES),
  fc.oneof(fc.jsonValue({ maxDepth: 3 }), fc.dictionary(fc.constantFrom(...NAMES), fc.string())),
)

fuzz(
  'any body is refused cleanly, or gives a form that can be shown',
  fc.oneof(queries, objects, fc.jsonValue()),
  async (body) => {
    const checked = await checkForm(profile, body).catch(
      (error) => expect(error).toBeInstanceOf(SubmissionError) && undefined,
    )
    if (!checked) return
    expect([checked.ok, Object.keys(Object.prototype)]).toEqual([
      Object.keys(checked.errors).length === 0,
      [],
    ])
    expect(readXml(toXml({ form: checked.form })).filter(({ name }) => name === 'c:Error')).toHaveLength(
      Object.keys(checked.errors).length,
    )
    expect(String(renderForm(checked.form))).toMatch(/<\/form>$/)
  },
)
