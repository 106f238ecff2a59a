// Builds a commit from git history inside an empty folder, and prints the path of the package.
// Usage: node scripts/build-release.mjs commit folder
import { buildRelease } from './release-trees.mjs'

const [commit, folder] = process.argv.slice(2)
if (!commit || !folder) throw new Error('Usage: node scripts/build-release.mjs commit folder')
console.log(buildRelease(commit, folder))
