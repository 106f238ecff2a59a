export { type HalLink, halLinks, type Linkset, type LinksetTarget, linkset } from './json.js'
export type { WebLink } from './link.js'
export { parseLinkHeader } from './parse.js'
export { linkHeader, linkValues } from './write.js'
