import { queries } from '../books.server.js'

export const loader = () => Response.json(queries.splice(0))
