/** What the visitor is told of each way in which part of a submission can go missing. */
export const lossMessages = /* @__PURE__ */ Object.freeze({
  repeatedKey: '{label} has the same name more than once.',
  missingKey: '{label} has a value without a name.',
  lostIndex: '{label} could not be read, because of a fault in this site.',
  lostRepeat: '{label} could not be read, because of a fault in this site.',
  lostTail: 'The form has too many fields to be read whole.',
})

/** A way in which part of a submission went missing. */
export type Loss = keyof typeof lossMessages

/** What the developer is told of the losses that the app's body parser causes. */
export const lossAdvice: { readonly [Name in Loss]?: string } = {
  lostIndex:
    'the body parser dropped the numbers in the name of a field. Set "extended: false" in Express or "parseArrays: false" in qs; in JSON, send an object keyed by number.',
  lostRepeat:
    'the body parser keeps one value per name. Set "all: true" in the parseBody() of Hono, or "duplicates: \'combine\'" in qs.',
  lostTail:
    'a submission may be cut short: it has exactly as many fields as the "parameterLimit" of qs and the "maxKeys" of querystring keep. Send fewer, or read it as URLSearchParams.',
}
