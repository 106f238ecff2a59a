import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import * as controls from '@linkweave/controls'
import * as ui from '@linkweave/html'
import { buildSync } from 'esbuild'
import express from 'express'
import { expect, test } from 'vitest'
import { listen } from '../../server/src/testing/servers.js'
import { focusOf, inBrowser, onBothVersions, openPage, settled, textOf } from './testing/browser.js'

const { html } = ui
const bundle = (file) =>
  buildSync({
    entryPoints: [fileURLToPath(new URL(file, import.meta.url))],
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text
const [client, styles] = [bundle('index.ts'), bundle('../../html/src/styles.css')]

const items = ['Orders', 'Catalogue', 'Reports', 'People', 'Settings'].map((label) => ({
  label,
  children: Array(label === 'People' ? 30 : 1).fill({
    label: `The monthly report on ${label}`,
    href: `/?${label}`,
  }),
}))
const tabs = controls.tabConfig('t', '#panel', [
  { label: 'Open', href: '/', active: true },
  { label: 'Paid', href: '/?paid' },
])
const modal = ui.renderModal(
  { id: 'order', title: 'Order', buttons: controls.modalButtons.saveCancel },
  { body: ui.renderActionMenu([controls.redirectLink('Print', '/?print')]) },
)
const body = html`${ui.renderNavBar({ topbar: true, items })}<main>${ui.renderRegions()}
  <a href="#far">Jump</a> ${ui.renderTabs(tabs, { panel: 'Panel' })}
  <p id="tools">${ui.renderControl({ kind: 'htmx', label: 'Show', modalId: 'order' })}</p> ${modal}
  <button hx-post="/toast" hx-swap="none" hx-disabled-elt="this" hx-disable:append="this">Archive</button>
  <h2 id="far">Far</h2>${Array(40).fill(html`<p>Text</p>`)}</main>`

async function open(version, options = {}) {
  const files = {
    '/htmx.js': readFileSync(createRequire(import.meta.url).resolve(`htmx${version}/dist/htmx.js`), 'utf8'),
    '/linkweave/client.js': client,
    '/styles.css': styles,
  }
  const app = express()
  for (const [url, code] of Object.entries(files))
    app.get(url, (_req, res) => res.type(url.split('.')[1]).send(code))
  const head = html`<link rel="stylesheet" href="/styles.css">${ui.renderScripts({ htmxSrc: '/htmx.js' })}`
  app.get('/', (_req, res) => res.send(`<!doctype html><head>${head}</head><body>${body}`))
  const toast = ui.renderToast(controls.withOob(controls.successToast('Done.'), '#toasts'))
  app.post('/toast', (_req, res) => setTimeout(() => res.send(String(toast)), 100))
  return openPage(await listen(createServer(app)), { viewport: { width: 320, height: 600 }, ...options })
}

async function expectAllInView(page) {
  for (const { label } of items) {
    await page.press(`summary:has-text("${label}")`, 'Enter')
    const { x, y, width, height } = await page.locator('details[open] > ul').boundingBox()
    expect([label, x >= 0 && x + width <= 320, y >= 0 && y + height <= 600]).toEqual([label, true, true])
  }
  await page.press('text=Jump', 'Enter')
  const [bar, heading] = [
    await page.locator('.lw-topbar').boundingBox(),
    await page.locator('#far').boundingBox(),
  ]
  expect(heading.y).toBeGreaterThanOrEqual(bar.y + bar.height)
}

onBothVersions((version) => {
  test('on a phone, lists open within the screen and close behind Tab, and the bar covers no heading', async () => {
    const page = await open(version)
    await expectAllInView(page)
    await page.click('summary:has-text("Orders")')
    await page.keyboard.press('Tab')
    await textOf(page, '[open] > summary').toBe('Orders')
    await page.keyboard.press('Tab')
    await textOf(page, '[open] > summary').toBe('')
    await page.press('#t-tab-0', 'Tab')
    await focusOf(page).toBe('Panel')
  })

  test('Escape closes one thing at a time, and the focus outlives a toast and the opener of a dialog', async () => {
    const page = await open(version)
    await page.press('text=Archive', 'Enter')
    await settled(page)
    await focusOf(page).toBe('Archive')
    await page.press('.lw-toast button', 'Enter')
    await focusOf(page).toBe('Archive')

    await page.press('text=Show', 'Enter')
    await page.press('[data-lw-menu]', 'Enter')
    await page.keyboard.press('Escape')
    expect([await page.isVisible('text=Print'), await page.isVisible('dialog')]).toEqual([false, true])
    await page.locator('#tools').evaluate((tools) => tools.replaceChildren('Gone'))
    await page.keyboard.press('Escape')
    await focusOf(page).toBe('Gone')
  })
})

inBrowser('without JavaScript', () => {
  test('lists, tabs, dialogs and action menus are within reach of the keyboard', async () => {
    const page = await open('4', { javaScriptEnabled: false })
    await expectAllInView(page)
    await page.press('#t-tab-0', 'Tab')
    await focusOf(page).toBe('Paid')
    await page.press('text=Show', 'Enter')
    await page.press('[data-lw-menu]', 'Tab')
    await focusOf(page).toBe('Print')
    await page.press('text=Cancel', 'Enter')
    await focusOf(page).toBe('Show')
  })
})
