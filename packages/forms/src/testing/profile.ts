import { form, input, link, mapField, select } from '../index.js'

/** A form with one of everything. */
export const profile = form({
  method: 'PUT',
  action: '/me',
  elements: {
    name: input({ label: 'Name', name: 'name', required: true, minLength: 2 }),
    secret: [input({ name: 'password', type: 'password' }), 'plain data'],
    more: { age: input({ name: 'age', type: 'number' }), bio: input({ name: 'bio', type: 'textarea' }) },
    news: input({ name: 'news', type: 'checkbox', checked: true }),
    photo: input({ name: 'photo', type: 'file' }),
    size: select({
      name: 'size',
      options: [
        { value: 's', label: 'Small' },
        { value: 'x', disabled: true },
      ],
    }),
    likes: select({ name: 'likes', multiple: true, open: true, expanded: true, options: [{ value: 'tea' }] }),
    tags: mapField({ name: 'tags' }),
    help: link({ label: 'Help', href: '/help' }),
  },
})
