// All of the kit that needs `html` or `forms`. Import it only through `load-rendering.ts`.
export { errorAnswer } from './errors/answer.js'
export { respondAnswer } from './respond/respond.js'
