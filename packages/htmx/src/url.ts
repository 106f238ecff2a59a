/** Gives back a relative or http(s) URL, and throws for any other: htmx runs `js:` and `javascript:`. */
export function checkUrl(call: string, option: string, url: string): string {
  // Browsers skip spaces and control characters while they read a scheme.
  if (typeof url === 'string' && !/^(?!https?:)[a-z][a-z\d+.-]*:/i.test(url.replace(/[\0- ]/g, '')))
    return url
  throw new TypeError(`${call}(): "${option}" is ${JSON.stringify(url)}. Pass a path or an http(s) URL.`)
}
