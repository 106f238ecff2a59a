export const books = [
  { id: '1', name: 'Emma' },
  { id: '2', name: 'Pride & <Prejudice>' },
]
