import { expect, onTestFinished, test, vi } from 'vitest'
import { returnTarget, setActiveNavItem, setActiveNavItemPrefix, withReturnTo } from './index.js'

test.each([
  [setActiveNavItem, [[], '/'], 'pathonly', 'pathOnly', true],
  [setActiveNavItemPrefix, [[], '/'], 'pathsOnly', 'pathOnly', true],
  [withReturnTo, ['/edit', '/list'], 'params', 'param', 'next'],
  [returnTarget, ['/edit', '/list'], 'parm', 'param', 'next'],
])('%o warns once of a misspelt option, and never of the right one', (helper, args, given, meant, value) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  helper(...args)
  for (const name of [meant, given, given]) helper(...args, { [name]: value })
  expect(warn.mock.calls).toEqual([
    [`linkweave: ${helper.name}(): there is no option "${given}". Did you mean "${meant}"?`],
  ])
})
