import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import {
  focusOf,
  inBrowser,
  onBothVersions,
  openPage,
  press,
  settled,
  textOf,
  violationsOf,
} from '../../../client/src/testing/browser.js'
import { startDemo } from '../testing/demo.js'

const NAMES = 'tbody td:nth-child(2)'
const rowCount = (page) => expect.poll(() => page.locator('tbody .pick').count())
const pathOf = (page) => expect.poll(() => page.url().replace(/^.*?\d\//, '/'))

async function createEditDelete(page) {
  await press(page, 'Add contact')
  await page.getByLabel('First name').fill('<b>李')
  await page.getByLabel('Email').fill('ADA.alder@example.org')
  await press(page, 'Save')
  await textOf(page, 'h1, .lw-field-error:not(:empty)').toBe('New contact|Another contact has this email.')
  expect(await page.getByLabel('First name').inputValue()).toBe('<b>李')
  await page.getByLabel('Email').fill('li@example.org')
  await press(page, 'Save')
  await textOf(page, '.lw-breadcrumb, #toasts p').toBe('Saved <b>李.|Home|Contacts|<b>李')
  await pathOf(page).toBe('/contacts/101')

  await press(page, 'Edit')
  await textOf(page, '.lw-breadcrumb, #toasts p').toBe('Home|Contacts|<b>李|Edit')
  await page.getByLabel('Last name').fill('Wei')
  await press(page, 'Save')
  await textOf(page, 'h1').toBe('<b>李 Wei')
  await press(page, 'Delete')
  await textOf(page, 'h1, #toasts p').toBe('Deleted <b>李 Wei.|Contacts')
  await pathOf(page).toBe('/contacts')
}

onBothVersions((htmx) => {
  const open = async (query = '', options = {}) =>
    openPage(`${(await startDemo({ htmx })).origin}/contacts${query}`, options)

  test('create, edit and delete are boosted, and end in a toast', async () => {
    const page = await open()
    await page.evaluate('window.sameDocument = true')
    await createEditDelete(page)
    expect([await page.evaluate('window.sameDocument'), page.questions]).toEqual([
      true,
      ['Delete <b>李 Wei?'],
    ])
  })

  test('search follows typing, keeps the order and the URL, and Back restores it', async () => {
    const page = await open()
    await textOf(page, '#total').toBe('100 contacts in all')
    await press(page, 'Name')
    await press(page, 'Name')
    const searches = []
    const indicator = page.locator('.htmx-indicator')
    await page.route(/q=/, async (route) => {
      searches.push(await indicator.isVisible())
      await route.continue()
    })
    expect(await indicator.isVisible()).toBe(false)
    await page.getByRole('searchbox').pressSequentially('WILLOW')
    await textOf(page, NAMES).toMatch(/^Élodie Willow\|Jonas Willow/)
    await pathOf(page).toContain('q=WILLOW')
    expect(searches).toEqual([true])
    await page.getByRole('searchbox').fill('%')
    await textOf(page, '#results').toBe('No contact matches.')
    await page.goBack()
    await rowCount(page).toBe(10)
    expect(await page.getByRole('searchbox').inputValue()).toBe('WILLOW')
  })

  test('pages by links, by a click and by scrolling', async () => {
    const page = await open('', { viewport: { width: 1200, height: 500 } })
    await press(page, 'Next page')
    await pathOf(page).toBe('/contacts?page=2')
    await focusOf(page).toBe('Next page')
    await textOf(page, NAMES).toMatch(/^Ada Birch/)
    await page.getByLabel('Paging').selectOption('more')
    await press(page, 'Load more')
    await press(page, 'Load more')
    await rowCount(page).toBe(30)
    await page.getByLabel('Paging').selectOption('scroll')
    await pathOf(page).toContain('scroll')
    const scrollOn = async () => {
      await page
        .locator('tbody tr')
        .last()
        .evaluate((row) => row.scrollIntoView())
      return new Set(await page.locator(NAMES).allInnerTexts()).size
    }
    await expect.poll(scrollOn, { timeout: 30_000 }).toBe(100)
    await rowCount(page).toBe(100)
  })

  test('the email is checked while it is typed', async () => {
    const page = await open('/2/edit')
    const email = page.getByLabel('Email')
    for (const [typed, error] of [
      ['ada.alder@example.org', 'Another contact has this email.'],
      ['bjorn.birch@example.org', ''],
      ['x', 'Email must be an email address.'],
    ]) {
      await email.fill(typed)
      await textOf(page, '#field-email_error').toBe(error)
      await expect.poll(() => email.getAttribute('aria-invalid')).toBe(String(error !== ''))
    }
    expect(await violationsOf(page)).toEqual([])
  })

  test('a row is edited in place, from its menu, by keyboard', async () => {
    const page = await open()
    const row = page.locator('#contact-2')
    const edit = async () => {
      await row.getByRole('button', { name: /^Actions/ }).focus()
      for (const key of ['Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key)
      await row.getByLabel('First name').waitFor()
      await settled(page)
    }
    await edit()
    await press(row, 'Cancel')
    await edit()
    await page.keyboard.type('Big ')
    await row.getByLabel('Email').fill('ada.alder@example.org')
    await press(row, 'Save')
    await textOf(row, '.lw-field-error:not(:empty)').toBe('Another contact has this email.')
    expect(await violationsOf(page)).toEqual([])
    await row.getByLabel('Email').fill('b@example.org')
    await press(row, 'Save')
    await textOf(row, 'td').toContain('Big Björn Birch|555-0101|b@example.org')
  })

  test('deleting in place fades the row, and in bulk takes the checked ones', async () => {
    const page = await open()
    await press(page, 'Actions for Ada Alder')
    page.answer = false
    await press(page, 'Delete')
    await rowCount(page).toBe(10)
    page.answer = true
    await press(page, 'Actions for Ada Alder')
    const fading = page.waitForFunction(() => document.querySelector('#contact-1.htmx-swapping'))
    await press(page, 'Delete')
    await fading
    await rowCount(page).toBe(9)
    await textOf(page, '#toasts p, #total').toBe('Deleted Ada Alder.|99 contacts in all')

    await page.getByLabel('Select all').check()
    await page.getByLabel('Select Björn Birch').uncheck()
    await press(page, 'Delete Selected')
    await textOf(page, '#total').toBe('91 contacts in all')
    await textOf(page, NAMES).toMatch(/^Björn Birch\|Ada Birch/)
  })

  test('the archive shows its progress, downloads, and clears', async () => {
    const page = await open()
    await page.getByRole('button', { name: 'Export all' }).click()
    await page.waitForFunction(() => document.querySelector('progress')?.value > 0)
    const downloading = page.waitForEvent('download')
    await press(page, 'Download archive')
    expect(JSON.parse(await readFile(await (await downloading).path(), 'utf8'))).toHaveLength(100)
    await press(page, 'Clear')
    await textOf(page, '#archive').toBe('Export all')
    expect((await page.request.get(`${page.url()}/archive/file`)).status()).toBe(404)
  })

  test('a boosted link to a contact that is gone shows the error page', async () => {
    const page = await open()
    await page.request.delete(`${page.url()}/1`)
    await press(page, 'Ada Alder')
    await textOf(page, 'h1').toBe('Not Found')
  })
})

inBrowser('without JavaScript', () => {
  test('ticked rows are deleted, an export starts, and Edit in a row leads to its form', async () => {
    const page = await openPage(`${(await startDemo()).origin}/contacts`, { javaScriptEnabled: false })
    for (const at of [0, 2]) await page.locator('.pick').nth(at).check()
    await press(page, 'Delete Selected')
    await textOf(page, '#toasts p').toBe('Deleted 2 contacts.')
    await press(page, 'Export all')
    await textOf(page, '#archive').toMatch(/Refresh|Download/)
    await page.locator('[data-lw-menu]').first().click()
    await press(page, 'Edit')
    await textOf(page, 'h1').toBe('Edit')
  })

  test('create, edit, delete, search and paging', async () => {
    const page = await openPage(`${(await startDemo()).origin}/contacts`, { javaScriptEnabled: false })
    await createEditDelete(page)
    await press(page, 'Last page')
    await textOf(page, NAMES).toMatch(/^Ada Willow/)
    await page.getByRole('searchbox').fill('élodie e')
    await press(page, 'Search')
    await textOf(page, NAMES).toBe('Élodie Elm')
    await page.getByRole('searchbox').fill('')
    await page.getByLabel('Paging').selectOption('scroll')
    await press(page, 'Search')
    await press(page, 'Load more')
    await textOf(page, NAMES).toMatch(/^Ada Birch/)
  })
})
