import { html, renderField, renderForm } from '@linkweave/html'
import { expect, test } from 'vitest'
import { inBrowser, openPage, violationsOf } from '../../client/src/testing/browser.js'
import { checkForm, form, input, readForm, select } from './index.js'
import { profile } from './testing/profile.js'

const TABLE = [
  [{ required: true }, ['', ' ', 'a']],
  [{ minLength: 2, maxLength: 3 }, ['', 'a', 'ab', 'abcd', '🙂', '🙂🙂', 'e\u0301']],
  [{ type: 'textarea', maxLength: 3, required: true }, ['', 'a\nb', 'a\n\nb']],
  [{ pattern: 'a|\\p{Lu}+' }, ['', 'a', 'ab', 'ÉÀ', 'aÉ']],
  [{ type: 'password', minLength: 3, pattern: '\\d+' }, ['12', '123', 'abc']],
  [
    { type: 'email' },
    [
      '',
      'a@b',
      ' a@b.c ',
      'a',
      'a@',
      '@b',
      'a@b@c',
      'a b@c',
      'a@b..c',
      'a@-b',
      'a@b_c',
      'a.@b',
      '"a"@b',
      'é@b',
      'a@bücher.de',
      'a@b.',
      `a@${'b'.repeat(64)}`,
      'a@b,c@d',
    ],
  ],
  [{ type: 'email', required: true }, ['  ']],
  [
    { type: 'url' },
    [
      'https://a',
      ' http://a/b c ',
      'a',
      '/a',
      '//a',
      'mailto:a',
      'a:',
      'http://',
      'http://a:99999',
      'http://[::1]',
      'http://é.de',
      'http://a<b',
    ],
  ],
  [
    { type: 'number', min: 9, max: 100 },
    ['', '8', '9', '10', ' 10 ', '100', '101', '1e1', '9.5', '1e', '--1'],
  ],
  [{ type: 'number', step: 0.1 }, ['0.3', '.7', '-1.1', '0.35', '123456789.1', '0.30000000001', '0.3000001']],
  [{ type: 'number', min: 1, step: 2 }, ['1', '2', '3']],
  [{ type: 'number', value: 1, step: 5 }, ['5', '6']],
  [{ type: 'number', step: 'any', required: true }, ['', '0', '1.234']],
  [
    { type: 'date', min: '2024-01-09', max: '10000-01-01', step: 2 },
    ['2024-01-07', '2024-01-09', '2024-01-10', '9999-12-31', '10000-01-02'],
  ],
  [
    { type: 'date', required: true },
    [
      '2024-02-29',
      '2023-02-29',
      '2024-13-01',
      '0000-01-01',
      '0001-01-01',
      '24-01-01',
      '2024-1-1',
      '2024-01-00',
    ],
  ],
  [{ type: 'month', required: true, min: '2024-01', step: 3 }, ['2024-04', '2024-05', '2023-10', '2024-13']],
  [
    { type: 'week', required: true, step: 2 },
    ['1970-W01', '1970-W02', '2020-W53', '2021-W53', '2021-W01', '2021-W00'],
  ],
  [{ type: 'time', required: true }, ['09:30', '09:30:00', '09:30:10', '24:00', '9:30']],
  [{ type: 'time', min: '22:00', max: '06:00', step: 0.5 }, ['23:00', '05:00:00.5', '12:00', '05:00:00.25']],
  [
    { type: 'datetime-local', required: true, max: '2024-06-01T12:00' },
    [
      '2024-06-01T12:00',
      '2024-06-01 11:00',
      '2024-06-01T12:01',
      '2024-06-01T10:00:30',
      '2024-06-01',
      '2024-06-01T10:00Z',
    ],
  ],
  [{ type: 'hidden', required: true }, ['']],
]

// Lengths and bad numbers count only for what a user typed. maxlength would cut typing short, so it is set after.
async function verdictOn(page, box, { type = 'text', maxLength }, text) {
  const isTyped = !/date|time|month|week|hidden/.test(type)
  await box.evaluate(
    (element, value) => {
      element.removeAttribute('maxlength')
      element.value = value
      element.focus()
    },
    isTyped ? '' : text,
  )
  if (isTyped) await page.keyboard.insertText(text)
  return box.evaluate((element, limit) => {
    if (limit) element.maxLength = limit
    return element.checkValidity()
  }, maxLength)
}

inBrowser('in Chromium', () => {
  const pageWith = async (content) => {
    const page = await openPage('about:blank')
    await page.setContent(
      `<!doctype html><html lang="en"><title>Form</title><main><h1>Form</h1>${content}</main>`,
    )
    return page
  }

  test('each input gets the verdict that checkValidity() gives', async () => {
    const cases = TABLE.flatMap(([init, texts]) => texts.map((text) => ({ init, text })))
    const fields = cases.map(({ init }, index) => input({ ...init, name: `f${index}` }))
    const page = await pageWith(html`${fields.map((field) => renderField(field))}`)
    const disagreements = []
    for (const [index, { init, text }] of cases.entries()) {
      const isValid = await verdictOn(page, page.locator(`[name=f${index}]`), init, text)
      const { ok } = await checkForm(form({ elements: fields[index] }), {
        [`f${index}`]: text.replaceAll('\n', '\r\n'),
      })
      if (ok !== isValid) disagreements.push({ init, text, isValid })
    }
    expect(disagreements).toEqual([])
  })

  test('choices that are left alone get the same verdict', async () => {
    const options = [{ value: 'a' }]
    const variants = [
      {},
      { expanded: true },
      { multiple: true },
      { options: [{ value: 'a', selected: true }] },
    ]
    const fields = [true, false].flatMap((required) => [
      ...variants.map((variant) => select({ name: 'f', options, required, ...variant })),
      ...['checkbox', 'file'].map((type) => input({ name: 'f', type, required })),
    ])
    const page = await pageWith(html`${fields.map((elements) => renderForm(form({ elements })))}`)
    const seen = await page.evaluate(() =>
      [...document.forms].map((one) => [
        one.checkValidity(),
        [...new FormData(one)].filter(([, value]) => typeof value === 'string'),
      ]),
    )
    const verdicts = await Promise.all(
      fields.map(
        async (elements, index) =>
          (await checkForm(form({ elements }), new URLSearchParams(seen[index][1]))).ok,
      ),
    )
    expect(verdicts).toEqual(seen.map(([isValid]) => isValid))
  })

  test('a rendered form sends back what it was filled with, and ties errors to fields', async () => {
    const sent = {
      name: '"',
      age: 1.5,
      bio: '\n</textarea>',
      news: true,
      size: 's',
      likes: ['tea', '<b>'],
      tags: { 'a"]': '&' },
    }
    const { form: filled, values } = await checkForm(profile, sent)
    const page = await pageWith(renderForm(filled))
    const pairs = await page.evaluate(() =>
      [...new FormData(document.forms[0])].filter(([, value]) => typeof value === 'string'),
    )
    expect(readForm(profile, new URLSearchParams(pairs))).toMatchObject({
      values,
      rest: [['_method', 'PUT']],
    })
    const described = await page
      .locator('[autofocus][aria-invalid=true]')
      .evaluate((box) => box.ariaDescribedByElements[0].textContent)
    expect([described, await page.locator('form').getAttribute('enctype')]).toEqual([
      'Name must have at least 2 characters.',
      'multipart/form-data',
    ])
    await page.fill('[name=age]', '2')
    expect([
      await page.locator('[name=age]').evaluate((box) => box.checkValidity()),
      await violationsOf(page),
    ]).toEqual([true, []])
  })
})
