import { expect, test } from 'vitest'
import * as plain from './index.js'

const { bindRenderers, html } = plain
const options = {
  classes: { button: 'btn', primary: 'blue', secondary: 'grey' },
  labels: { submit: 'Senden', close: 'Zu' },
  icons: (name) => html`<i>${name}</i>`,
  csrf: { token: 'secret' },
}
const ui = bindRenderers(options)
const form = { method: 'POST', action: '/a', elements: [] }

test('every renderer is bound', () => {
  const renderers = (all) => Object.keys(all).filter((name) => name.startsWith('render'))
  expect(renderers(ui).sort()).toEqual(renderers(plain).sort())
})

test('a bound renderer gives what the plain one gives with those options', () => {
  expect(ui.renderForm(form)).toEqual(plain.renderForm(form, options))
  expect(String(ui.renderForm(form, { id: 'f' }))).toMatch(/id="f".*secret.*btn blue">Senden/)
  expect(ui.renderRegions()).toEqual(plain.renderRegions([], options))
  expect(String(ui.renderScripts({ htmxSrc: '/h.js' }))).toContain('secret')
  expect(ui.classOf('button', 'primary', 'icon')).toBe('btn blue lw-icon')
})

test("a call's own options win name by name, and undefined takes nothing away", () => {
  const own = { classes: { primary: 'red', button: undefined }, labels: { close: 'X' }, csrf: undefined }
  expect(String(ui.renderForm(form, own))).toMatch(/secret.*btn red">Senden/)
  const icons = (name) => (name === 'star' ? html`*` : undefined)
  const controls = ['star', 'moon'].map((icon) => ({ kind: 'back', label: '', icon }))
  expect(String(ui.renderControls(controls, { icons }))).toMatch(/>\*<.*<i>moon<\/i>/)
})
