// Prints CI's closing line. A step that failed without a failing test counts as one failure.
import { existsSync, readFileSync } from 'node:fs'

const REPORT = '.reports/tests.json'
const { numPassedTests = 0, numFailedTests = 0 } = existsSync(REPORT)
  ? JSON.parse(readFileSync(REPORT, 'utf8'))
  : {}
const failedSteps = Number(process.argv[2])
const failed = numFailedTests > 0 ? numFailedTests + failedSteps - 1 : failedSteps

console.log(`${numPassedTests} passed, ${failed} failed`)
process.exitCode = failed > 0 || numPassedTests === 0 ? 1 : 0
