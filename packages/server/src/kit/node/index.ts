// The part of the kit that needs Node, in one piece as the rest is.
export { formMethodOf, isPostedForm } from './form-method.js'
export { attach, guardPersonal, navigationOf, outgoingOf, sendAnswer } from './response.js'
