// Builds a commit from git history inside an empty folder, and prints the path of the package.
// Usage: node .ci/build-release.mjs commit folder
import { buildRelease } from './released/trees.mjs'

const [commit, folder] = process.argv.slice(2)
if (!commit || !folder) throw new Error('Usage: node .ci/build-release.mjs commit folder')
console.log(buildRelease(commit, folder))
