/** The message for each way in which part of a submission can go missing. */
export const lossMessages = /* @__PURE__ */ Object.freeze({
  repeatedKey: '{label} has the same name more than once.',
  missingKey: '{label} has a value without a name.',
  lostIndex:
    '{label} cannot be read: the body parser dropped the numbers in its name. Set "extended: false" in Express or "parseArrays: false" in qs; in JSON, send an object keyed by number.',
  lostRepeat:
    '{label} cannot be read: the body parser keeps one value per name. Set "all: true" in the parseBody() of Hono, or "duplicates: \'combine\'" in qs.',
  lostTail:
    'The submission may be cut short: it has exactly as many fields as the "parameterLimit" of qs and the "maxKeys" of querystring keep. Send fewer, or read it as URLSearchParams.',
})

/** A way in which part of a submission went missing. */
export type Loss = keyof typeof lossMessages
