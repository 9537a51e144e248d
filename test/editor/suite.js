// Mocha's browser build runs in the Node host too, so one runner serves every host.
import 'mocha/mocha.js';
import { REPORT_DELAY_MILLISECONDS, reportRejections } from '../rig/uncaught.mjs';
import { raiseCanaries } from './canaries';

const say = (line) => console.log(`| ${line}`);

function failure(verdict, test, error) {
  const values =
    'expected' in error
      ? `\n          got ${JSON.stringify(error.actual)}\n          not ${JSON.stringify(error.expected)}`
      : '';
  say(`  ${verdict.padEnd(7)} ${test.fullTitle()}\n          ${error.message}${values.slice(0, 2000)}`);
}

function reporter(runner) {
  runner.on('pass', (test) => say(`  ok      ${test.fullTitle()}`));
  runner.on('retry', (test, error) => failure('AGAIN', test, error));
  runner.on('pending', (test) => say(`  SKIPPED ${test.fullTitle()}`));
  runner.on('fail', (test, error) => failure('FAILED', test, error));
}

/** `load` requires the test files. */
export async function runSuite(grep, load) {
  const { Mocha, mocha } = globalThis;
  mocha.setup({
    ui: 'bdd',
    reporter,
    timeout: 30_000,
    retries: 1,
    fgrep: grep,
    forbidOnly: true,
    forbidPending: true,
  });
  if (globalThis.HOST === 'web') reportRejections();
  load();
  const { passes, failures } = await new Promise((resolve) => {
    // The browser build's own `run` looks for a page.
    const runner = Mocha.prototype.run.call(mocha, () => resolve(runner.stats));
  });
  say(`${passes} passed, ${failures} failed`);
  if (failures > 0 || passes === 0) throw new Error('The editor tests failed.');
  if (globalThis.HOST !== 'desktop') await raiseCanaries();
  await new Promise((resolve) => setTimeout(resolve, REPORT_DELAY_MILLISECONDS));
}
