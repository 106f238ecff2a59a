import { Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import type { NestExpressApplication } from '@nestjs/platform-express'
import { navigation, routesOf } from 'linkweave/express'
import { PagesController } from './pages.controller.js'
import { site, sitemap } from './site.js'

@Module({ controllers: [PagesController] })
class AppModule {}

const app = await NestFactory.create<NestExpressApplication>(AppModule)
app.setViewEngine('hbs')
app.use(navigation(site, { sitemap }))

await app.init()
const issues = site.validateAgainstRoutes(routesOf(app.getHttpAdapter().getInstance()))
if (issues.length > 0) throw new Error(issues.map((issue) => issue.message).join('\n'))

await app.listen(process.env.PORT ?? 3000, '127.0.0.1')
console.log(`Listening on ${await app.getUrl()}`)
