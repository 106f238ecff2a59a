import { Controller, Get, NotFoundException, Param, Render } from '@nestjs/common'
import { books, site } from './site.js'

@Controller()
export class PagesController {
  @Get()
  @Render('page')
  home() {
    return { links: [{ label: 'Books', href: '/books' }] }
  }

  @Get('books')
  @Render('page')
  list() {
    return { links: [...books].map(([id, label]) => ({ label, href: site.href('/books/:id', { id }) })) }
  }

  @Get('books/:id')
  @Render('page')
  show(@Param('id') id: string) {
    if (!books.has(id)) throw new NotFoundException()
    return {}
  }
}
