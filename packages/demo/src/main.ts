import type { AddressInfo } from 'node:net'
import { createDemo } from './app.js'

const { app } = createDemo()
const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) {
    console.error(`The demo could not listen: ${error.message}. Set PORT to a free port.`)
    process.exit(1)
  }
  console.log(`linkweave demo: http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
