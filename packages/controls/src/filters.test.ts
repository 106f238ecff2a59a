import {
  filterBar,
  searchField,
  selectField,
  selectFields,
  selectOptions,
  updateOptions,
} from '@linkweave/controls'
import { expect, test } from 'vitest'

const bar = filterBar('/items', '#list', [
  searchField('city', 'Search'),
  selectField('country', 'Country', 'fr', [{ value: 'fr', label: 'France' }]),
  selectField('city', 'City', '', []),
])

test('one dropdown gets new options, and the bar that others share stays as it was', () => {
  const cities = selectOptions('lyon', [
    ['paris', 'Paris'],
    ['lyon', 'Lyon'],
  ])
  const updated = updateOptions(bar, 'city', cities)
  expect(selectFields(updated).map(({ options }) => options)).toEqual([
    [{ value: 'fr', label: 'France' }],
    [
      { value: 'paris', label: 'Paris' },
      { value: 'lyon', label: 'Lyon', selected: true },
    ],
  ])
  expect(updated.fields[0]).toEqual({ kind: 'search', name: 'city', placeholder: 'Search' })
  expect(bar.fields[2].options).toEqual([])
})
