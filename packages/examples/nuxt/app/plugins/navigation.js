import { followRouter } from 'linkweave/nuxt'

export default defineNuxtPlugin((nuxtApp) => followRouter(nuxtApp, useState('nav')))
