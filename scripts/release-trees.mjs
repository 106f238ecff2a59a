// Unpacks a release twice: `released` with its own build, and `upgraded` with today's dist/ in its place.
import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { attempt, manifestOf, run } from './tools.mjs'

// The examples are apps with frameworks of their own, and no part of the workspace.
const foldersWithManifest = (files) =>
  files.filter((file) => /^(?!packages\/examples\/)(.*\/)?package\.json$/.test(file)).map(dirname)
const majorOf = (range) => /(?:^|[@^~])((?:0\.)?\d+)\./.exec(range)?.[1]

function dependenciesOf(...folder) {
  const { dependencies, devDependencies } = manifestOf(...folder)
  return Object.entries({ ...dependencies, ...devDependencies }).filter(([name]) => name !== 'linkweave')
}

function link(folder, name, target) {
  const path = join(folder, 'node_modules', name)
  mkdirSync(dirname(path), { recursive: true })
  if (!existsSync(path)) symlinkSync(realpathSync(target), path)
}

/** Gives a tree those of the checkout's own dependencies that it lacks. */
function linkCheckout(tree) {
  for (const [name] of dependenciesOf('.')) link(tree, name, join('node_modules', name))
}

/** Finds a dependency in the checkout, or installs it if the checkout has dropped that major version. */
function createFinder(scratch) {
  const homes = foldersWithManifest(run('.', 'git', 'ls-files').split('\n'))
  return (name, range) => {
    const spare = join(scratch, 'spare', encodeURIComponent(name + range))
    const found = [...homes, spare]
      .map((home) => join(home, 'node_modules', name))
      .find((path) => existsSync(path) && majorOf(manifestOf(path).version) === majorOf(range))
    if (found) return found
    mkdirSync(spare, { recursive: true })
    writeFileSync(join(spare, 'package.json'), JSON.stringify({ dependencies: { [name]: range } }))
    run(spare, 'npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund')
    return join(spare, 'node_modules', name)
  }
}

function archiveOf(commit, scratch) {
  if (!attempt('.', 'git', 'cat-file', '-e', `${commit}^{commit}`).ok) {
    throw new Error(`This clone lacks the commit ${commit}. If it is shallow, run "git fetch --unshallow".`)
  }
  const archive = join(scratch, 'release.tar')
  run('.', 'git', 'archive', '--output', archive, commit)
  return archive
}

function unpack(archive, tree, find) {
  run(tree, 'tar', '-xf', archive)
  const folders = foldersWithManifest(run(tree, 'tar', '-tf', archive).split('\n'))
  for (const folder of folders.filter((path) => !path.endsWith('bench'))) {
    for (const [name, range] of dependenciesOf(tree, folder)) {
      const isOwn = range.startsWith('workspace:')
      link(join(tree, folder), name, isOwn ? join(tree, 'packages', basename(name)) : find(name, range))
    }
  }
  link(tree, 'linkweave', tree)
}

/** Unpacks and builds a commit under `scratch`, and gives its path. */
export function buildRelease(commit, scratch) {
  const tree = join(scratch, 'released')
  mkdirSync(tree)
  unpack(archiveOf(commit, scratch), tree, createFinder(scratch))
  // Its declarations name the frameworks, which an app would have installed.
  linkCheckout(tree)
  run(tree, 'sh', '-c', manifestOf(tree).scripts.prepare)
  return tree
}

/** Gives the paths of both trees under `scratch`. The release is built only once its path is asked for. */
export function prepareTrees({ commit }, dist, scratch) {
  if (!existsSync(dist)) throw new Error(`There is no ${dist}. Build it with "npm run prepare".`)
  const upgraded = join(scratch, 'upgraded')
  linkCheckout(upgraded)
  unpack(archiveOf(commit, scratch), upgraded, createFinder(scratch))
  cpSync(dist, join(upgraded, 'dist'), { recursive: true })
  cpSync('package.json', join(upgraded, 'package.json'))
  let released
  return {
    upgraded,
    get released() {
      released ??= buildRelease(commit, scratch)
      return released
    },
  }
}
