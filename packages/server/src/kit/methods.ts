/** Whether a method's answers carry the header. */
export const isRead = (method: string | undefined): boolean => method === 'GET' || method === 'HEAD'

/** Whether a request is a posted form, the only kind that may carry `_method`. */
export const isForm = (method: string | undefined, type: string | null | undefined): boolean =>
  method === 'POST' && /form-(?:urlencoded|data)/i.test(type ?? '')

/** Whether a form's `_method` names a method that a browser cannot send itself. */
export const isOverride = (method: unknown): method is string =>
  method === 'PUT' || method === 'PATCH' || method === 'DELETE'
