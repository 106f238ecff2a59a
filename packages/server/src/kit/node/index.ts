// Adapters import the part of the kit that needs Node through this file, so that the build keeps it in one piece.
export { departureOf } from './departure.js'
export { formMethodOf, formTextOf, isPostedForm } from './form-method.js'
export { offerLifetime } from './lifetime.js'
export { attach, guardPersonal, navigationOf, outgoingOf, sendAnswer } from './response.js'
