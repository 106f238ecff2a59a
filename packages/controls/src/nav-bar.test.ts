import { confirmAction, hxPost, navItemFromControl } from '@linkweave/controls'
import { expect, test } from 'vitest'

test('a control in a nav bar keeps its request and its question', () => {
  const item = navItemFromControl(confirmAction('Sign out', hxPost('/out', '#main'), 'Really?'))
  expect(item).toMatchObject({
    label: 'Sign out',
    href: '',
    htmxAttrs: { 'hx-post': '/out', 'hx-target': '#main', 'hx-confirm': 'Really?' },
  })
})

test('a link in a nav bar stays a plain link', () => {
  expect(navItemFromControl({ kind: 'link', label: 'Help', href: '/help' })).toStrictEqual({
    label: 'Help',
    href: '/help',
    active: false,
    children: [],
  })
})
