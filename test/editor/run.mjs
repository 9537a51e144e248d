// Runs every *.test.js in and below this folder in a real VS Code. Arguments: --desktop, --node or --web, and --grep=TEXT.
import fs from 'node:fs';
import { inRoot } from '../../scripts/lib/paths.mjs';
import { runInExtensionHost } from '../rig/extension-tests.mjs';
import { writeFiles } from '../samples/samples.mjs';

const resolveDir = inRoot('test/editor');
const files = fs
  .readdirSync(resolveDir, { recursive: true })
  .filter((name) => name.endsWith('.test.js'))
  .map((name) => name.replaceAll('\\', '/'))
  .sort();
const grep = process.argv.find((argument) => argument.startsWith('--grep='))?.slice(7) ?? '';
const contents = `
  import { runSuite } from './suite';
  export const run = () => runSuite(${JSON.stringify(grep)}, () => [${files.map((name) => `require('./${name}')`)}]);`;

// VS Code's file watcher can miss nested folders that are made in one go, so these are there from the start.
const WATCHED = {
  'fixing/mixed.xml': '',
  'ignoring/one/a.xml': '&',
  'ignoring/two/a.xml': '&',
  'watched/a.xml': '<a>&</a>',
  'watched/sub/b.xml': '<a>&</a>',
};

/** See canaries.js. */
function expectOnlyCanaries(uncaught) {
  // VS Code leaves out the message of an error in a listener, so those can only be counted.
  const listener = uncaught.findIndex((report) => report.includes('FAILED to handle event'));
  const real = uncaught.filter((report, index) => index !== listener && !report.includes('Canary in a'));
  if (real.length > 0) throw new Error(`Uncaught in the editor:\n${real.join('\n')}`);
  for (const sign of [
    'FAILED to handle event',
    'Canary in a provider',
    'Canary in a timer',
    'Canary in a promise',
  ]) {
    if (!uncaught.some((report) => report.includes(sign))) throw new Error(`The rig has missed "${sign}".`);
  }
}

const asked = ['desktop', 'node', 'web'].filter((host) => process.argv.includes(`--${host}`));
const usual = process.platform === 'linux' ? ['node', 'web'] : ['desktop'];

process.on('SIGINT', () => process.exit(130));
for (const host of asked.length > 0 ? asked : usual) {
  console.log(`\nEditor tests in the ${host} host`);
  const uncaught = await runInExtensionHost(host, { contents, resolveDir }, ({ folder }) =>
    writeFiles(folder, WATCHED),
  );
  if (uncaught) expectOnlyCanaries(uncaught);
}
