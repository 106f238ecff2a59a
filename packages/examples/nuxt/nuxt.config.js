export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  sourcemap: false,
  routeRules: {
    '/books/**': { headers: { 'CDN-Cache-Control': 'max-age=60' } },
    '/news': { swr: 60 },
  },
})
