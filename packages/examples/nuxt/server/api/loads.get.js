import { loads } from '../site.js'

export default defineEventHandler(() => loads.splice(0))
