import { expect, test } from 'vitest'
import {
  focusOf,
  onBothVersions,
  openPage,
  press,
  settled,
  textOf,
  violationsOf,
} from '../../../client/src/testing/browser.js'
import { startDemo } from '../testing/demo.js'

onBothVersions((htmx) => {
  const open = async (family, options) =>
    openPage(
      `${(await startDemo({ htmx })).origin}/components/${family}`,
      options,
    )
  const example = (page, name) =>
    page.getByRole('region', { name, exact: true })
  async function type(page, steps) {
    for (const [key, focused] of steps) {
      await page.keyboard.press(key)
      await focusOf(page).toBe(focused)
    }
  }

  test('buttons send their requests', async () => {
    const page = await open('buttons')
    for (const [name, method] of Object.entries({
      Load: 'GET',
      Add: 'POST',
      Retry: 'PUT',
      Patch: 'PATCH',
      Delete: 'DELETE',
    })) {
      await press(page, name)
      await textOf(page, '#sent').toContain(method)
    }
    expect([
      page.questions,
      await page.getByRole('button', { name: 'Not now' }).isDisabled(),
    ]).toEqual([['Really?'], true])
    await press(page, 'Add the first item')
    await textOf(page, '#item').toContain('?new')
    await press(page, 'Details')
    await textOf(page, '#item').toContain('?id=7')
  })

  test('home, a link and back lead where they say', async () => {
    const page = await open('buttons')
    await press(page, 'Open the sitemap')
    await textOf(page, 'h1').toBe('Sitemap')
    await press(page, 'Buttons')
    await press(page, 'Go back')
    await textOf(page, 'h1').toBe('Sitemap')
    await press(page, 'Buttons')
    await press(page, 'Go home')
    await textOf(page, 'h1').toBe('Home')
    expect(new URL(page.url()).pathname).toBe('/')
  })

  test('the action menu works by keyboard and pointer', async () => {
    const page = await open('buttons')
    await page.getByRole('button', { name: 'Actions' }).focus()
    await type(page, [
      ['Enter', 'Copy'],
      ['ArrowDown', 'Sitemap'],
      ['End', 'Remove'],
      ['ArrowDown', 'Copy'],
      ['ArrowUp', 'Remove'],
      ['Home', 'Copy'],
    ])
    expect(await violationsOf(page)).toEqual([])
    await type(page, [
      ['Escape', 'Actions'],
      ['ArrowUp', 'Remove'],
      ['Enter', 'Actions'],
    ])
    await textOf(page, '#chosen').toContain('DELETE')
    await type(page, [
      ['Space', 'Copy'],
      ['Space', 'Actions'],
    ])
    await textOf(page, '#chosen').toContain('POST')
    for (const leave of [
      () => page.keyboard.press('Tab'),
      () => page.click('h1'),
    ]) {
      await press(page, 'Actions')
      await leave()
      expect(await page.getByRole('menu').count()).toBe(0)
    }
  })

  test('rows are edited, added and deleted, and a refused delete leaves its row', async () => {
    const page = await open('actions')
    await press(page.locator('#bolt'), 'Edit')
    await press(page.locator('#bolt'), 'Cancel')
    await press(page.locator('#bolt'), 'Edit')
    await page.fill('#bolt input', '<b>"Nut"')
    await press(page.locator('#bolt'), 'Save')
    await page.fill('#new input', 'Pin')
    await press(page.locator('#new'), 'Save')
    await textOf(page, '#parts td:first-child').toBe('<b>"Nut"|Locked|Pin')
    await press(page.locator('#bolt'), 'Delete')
    await press(page.locator('#locked'), 'Delete')
    await textOf(page, '#parts td:first-child').toBe('Locked|Pin')
    await textOf(page, '#error-status').toContain('in use')
    expect(await violationsOf(page)).toEqual([])
  })

  test('resource, table, bulk and form actions', async () => {
    const page = await open('actions')
    for (const [name, method] of [
      ['Edit', 'GET'],
      ['Delete', 'DELETE'],
    ]) {
      await press(example(page, 'A resource'), name)
      await textOf(page, '#project').toContain(method)
    }
    await press(page.locator('#spares'), 'Delete')
    await textOf(page, 'section').toContain('No spares are left.')

    await page.getByLabel('Select all').check()
    await page.getByLabel('Porto').uncheck()
    expect(
      await page
        .getByLabel('Select all')
        .evaluate((box) => box.indeterminate),
    ).toBe(true)
    await press(page, 'Activate')
    await textOf(page, '#sites tbody td:last-child').toBe(
      'new|active|active',
    )
    await page.getByLabel('Porto').check()
    await press(page, 'Deactivate')
    await textOf(page, '#sites tbody td:last-child').toBe(
      'inactive|new|new',
    )
    await page.getByLabel('Gdańsk').check()
    await press(page, 'Delete Selected')
    await textOf(page, '#sites tbody td:nth-child(2)').toBe(
      'Porto|Rotterdam',
    )

    await press(example(page, 'A form'), 'Save')
    await textOf(page, '#saved').toContain('Spring order')
    await press(example(page, 'A form'), 'Cancel')
    await textOf(page, 'h1').toBe('Components')
  })

  test('errors show their controls, and each leads on', async () => {
    const page = await open('errors')
    const box = page.locator('#error-status')
    await press(page, 'Load stock')
    await textOf(page, '#stock-error').toContain('busy')
    await press(page, 'Retry')
    await textOf(page, '#stock-error, #stock').toBe(
      '|860 bearings are in stock.',
    )
    await press(page, 'Fail with 403')
    await press(box, 'Close')
    await textOf(page, '#error-status').toBe('')
    await press(page, 'Fail with 401')
    await press(box, 'Log In')
    await textOf(page, 'h1').toBe('Admin')
    await page.goBack()
    await settled(page)
    await press(page, 'Fail with 404')
    await press(box, 'Go Home')
    await textOf(page, 'h1').toBe('Home')
  })

  test('toasts are dismissed, act, and time out except under the pointer or in focus', async () => {
    const page = await open('toasts')
    await press(page.getByRole('alert'), 'Close')
    expect(await page.getByRole('alert').count()).toBe(0)
    await press(page, 'Archive')
    await press(page, 'Undo')
    await textOf(page, '#toasts p').toBe('Archived.|Restored.')
    await page.clock.install()
    await press(page, 'Show a timed toast')
    const timed = page.locator('#toasts > :has-text("two seconds")')
    await timed.hover()
    await page.clock.runFor(5000)
    await timed.getByRole('button').focus()
    await page.mouse.move(0, 0)
    await page.clock.runFor(5000)
    expect(await timed.count()).toBe(1)
    await page.click('h1')
    await page.clock.runFor(2200)
    expect(await timed.count()).toBe(0)
  })

  test('every filter narrows the list, and one dropdown follows another', async () => {
    const page = await open('filters')
    const steps = [
      [() => page.getByLabel('Search parts').pressSequentially('BOLT'), 6],
      [() => page.getByLabel('Steel only').check(), 3],
      [() => page.getByLabel('Stock from').fill('1'), 2],
      [() => page.getByLabel('Added since').fill('2026-03-13'), 1],
      [
        () => page.getByLabel('Kind', { exact: true }).selectOption('Belt'),
        0,
      ],
    ]
    for (const [change, count] of steps) {
      await change()
      await textOf(page, '#matches strong').toBe(`${count} found:`)
    }
    await textOf(page, '[name=size] option').toBe('Any|A32|B40')
    expect(page.url()).toContain('q=BOLT&kind=Belt')
  })

  test.each([true, false])(
    'sorting, paging and filtering, with JavaScript %s',
    async (javaScriptEnabled) => {
      const page = await open('tables', { javaScriptEnabled })
      for (const [name, first] of [
        ['Stock', '0'],
        ['Stock', '96'],
        ['Next page', '74'],
        ['Last page', '7'],
        ['4', '33'],
        ['Previous page', '48'],
        ['First page', '96'],
      ]) {
        await press(page.locator('#stock'), name)
        await textOf(page, 'tbody tr:first-child td:last-child').toBe(first)
      }
      await textOf(page, 'th[aria-sort=descending]').toBe('Stock')
      await press(page, 'Filters')
      await page.getByLabel('Search parts').fill('6204')
      await press(page, 'Search')
      await textOf(page, '#matches strong').toBe('2 found:')
    },
  )

  test('a dialog takes focus, shows its own errors, posts, and gives focus back', async () => {
    const page = await open('modals')
    const dialog = page.getByRole('dialog')
    await press(page, 'Rename')
    await focusOf(page).toBe('Name')
    await type(page, [
      ['Tab', 'Reset'],
      ['Escape', 'Rename'],
      ['Enter', 'Name'],
    ])
    await dialog.getByLabel('Name').fill('')
    await press(dialog, 'Save')
    await textOf(dialog, '[role=alert]').toContain('needs a name')
    expect(await violationsOf(page)).toEqual([])
    await press(dialog.getByRole('alert'), 'Close')
    await press(dialog, 'Reset')
    await press(dialog, 'Save')
    await textOf(page, '#renamed').toContain('Apollo')
    await focusOf(page).toBe('Rename')

    const presses = {
      ok: 'OK',
      yesNo: 'No',
      saveCancel: 'Close',
      saveCancelReset: 'Save',
      submitCancel: 'Submit',
      confirmCancel: 'Cancel',
      deleteCancel: 'Delete',
    }
    for (const [id, name] of Object.entries(presses)) {
      await press(page, id)
      await press(dialog, name)
      await focusOf(page).toBe(id)
    }
    await press(page, 'Report Issue')
    await page.keyboard.type('It broke')
    await press(dialog, 'Submit')
    await textOf(page, '#toasts p').toContain('Thank you')
    await focusOf(page).toBe('Report Issue')
  })

  test('tabs move by arrows, and load by Enter, Space or a click', async () => {
    const page = await open('tabs')
    await page.getByRole('tab', { selected: true }).focus()
    await type(page, [
      ['ArrowLeft', 'Notes'],
      ['ArrowRight', 'Overview'],
      ['End', 'Notes'],
      ['Home', 'Overview'],
      ['ArrowRight', 'Orders 3'],
      ['Enter', 'Orders 3'],
    ])
    await textOf(page, '#panel').toBe('Three orders are open.')
    await type(page, [
      ['ArrowRight', 'Notes'],
      ['Space', 'Notes'],
    ])
    await textOf(page, '[aria-selected=true], #panel').toBe(
      'Notes|Ring before delivery.',
    )
    await type(page, [['Tab', 'Ring before delivery.']])
    await page.getByRole('tab', { name: 'Overview' }).click()
    await textOf(
      page.getByRole('tabpanel', { name: 'Overview' }),
      ':scope',
    ).toContain('2019')
  })

  test('the stepper goes both ways, and submits its form', async () => {
    const page = await open('stepper')
    for (const [name, step] of [
      ['Next', 'Address'],
      ['Previous', 'Cart'],
      ['Next', 'Address'],
      ['Next', 'Pay'],
    ]) {
      await press(page, name)
      await textOf(page, '[aria-current=step]').toBe(step)
    }
    await press(page, 'Submit')
    await textOf(page, '#order').toBe('The order was placed.')
  })

  test('the nav bar opens one list at a time, and closes it on Escape', async () => {
    const page = await open('nav-bar')
    const bar = page.getByRole('navigation', { name: 'Main' })
    await press(bar, 'New')
    await textOf(page, '#created').toContain('POST')
    await bar.locator('summary').first().click()
    await bar.locator('summary', { hasText: 'More' }).press('Enter')
    await textOf(bar, '[open] > summary').toBe('More')
    expect(await violationsOf(page)).toEqual([])
    await page.keyboard.press('Tab')
    await type(page, [
      ['Escape', 'More'],
      ['Space', 'More'],
    ])
    await press(bar, 'Inventory')
    await textOf(page, 'h1').toBe('Inventory')
  })

  test('a request waits for its token', async () => {
    const page = await open('token')
    await press(page, 'Close the month')
    await textOf(page, '#token-result').toContain('The token came')
    expect(page.questions).toEqual(['Close it?'])
  })
})
