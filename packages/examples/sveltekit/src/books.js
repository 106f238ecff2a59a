export const books = new Map([
  ['1', { name: 'Emma' }],
  ['2', { name: 'Pride & <Prejudice>' }],
])
