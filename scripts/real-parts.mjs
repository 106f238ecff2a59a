// Finds the programs that some tests need. Without one, those tests are skipped and the run says so
// at its end; under REQUIRE_REAL_PARTS, which .ci/run sets, it fails instead.
import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'

function find(names, moreFolders = []) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...moreFolders]
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

// Debian keeps Postgres's own programs off the PATH.
const postgresFolders = () =>
  existsSync('/usr/lib/postgresql')
    ? readdirSync('/usr/lib/postgresql').map((version) => `/usr/lib/postgresql/${version}/bin`)
    : []

const PARTS = {
  NGINX_BIN: { tests: 'proxy test', debian: 'nginx-light', find: () => find(['nginx'], ['/usr/sbin']) },
  PG_CTL: { tests: 'Postgres tests', debian: 'postgresql', find: () => find(['pg_ctl'], postgresFolders()) },
  JQ: { tests: 'curl and jq examples', debian: 'curl jq', find: () => find(['curl']) && find(['jq']) },
  CHROMIUM: {
    tests: 'browser tests',
    debian: 'chromium',
    find: () => find(['chromium', 'chromium-browser', 'google-chrome']),
  },
}

export default function setup() {
  const missing = []
  for (const [variable, part] of Object.entries(PARTS)) {
    const path = process.env[variable] ?? part.find()
    process.env[variable] = path && existsSync(path) ? path : ''
    if (!process.env[variable])
      missing.push(
        `the ${part.tests}. To run them: "apt-get install ${part.debian}", or set ${variable} to the program's path.`,
      )
  }
  if (missing.length > 0 && process.env.REQUIRE_REAL_PARTS)
    throw new Error(`Cannot run ${missing.join('\nCannot run ')}`)
  return () => {
    for (const line of missing) console.warn(`Skipped ${line}`)
  }
}
