// Runs a test module inside VS Code's extension host.
import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';
import { inRoot, readManifest, removeFolder, scratchFolder } from '../../scripts/lib/paths.mjs';
import { AWKWARD_NAME, writeFiles } from '../samples/samples.mjs';
import { launchChromium } from './chromium.mjs';
import { OLDEST } from './install.mjs';
import { settleSaveOrder } from './save-order.mjs';
import { startServer } from './server.mjs';
import { watchUncaught } from './uncaught.mjs';

const TIMEOUT_MILLISECONDS = 1_500_000;

const SAVE_ORDERS = { node: 'extensions first', web: 'extensions last' };

const SETTINGS = {
  'files.autoSave': 'off',
  'editor.unusualLineTerminators': 'off',
  'workbench.editor.languageDetection': false,
};

/** A copy of the built extension with the bundled tests in it, and a workspace. With no `main`, it runs in the web worker. */
async function stage(scratch, host, entry) {
  const paths = {
    folder: path.join(scratch, AWKWARD_NAME),
    extension: path.join(scratch, 'extension'),
    tests: path.join(scratch, 'extension/tests.js'),
  };
  const manifest = { ...readManifest(), ...(host === 'web' ? { main: undefined } : {}) };
  writeFiles(paths.extension, { 'package.json': JSON.stringify(manifest) });
  fs.cpSync(inRoot('dist'), path.join(paths.extension, 'dist'), { recursive: true });
  writeFiles(paths.folder, { '.vscode/settings.json': JSON.stringify(SETTINGS) });
  const platform = host === 'web' ? 'browser' : 'node';
  await esbuild.build({
    stdin: entry,
    outfile: paths.tests,
    bundle: true,
    format: 'cjs',
    platform,
    external: ['vscode'],
    define: { 'globalThis.HOST': `"${host}"`, 'globalThis.SAVE_ORDER': `"${SAVE_ORDERS[host] ?? ''}"` },
    logLevel: 'error',
  });
  return paths;
}

async function runInBrowser(paths, host) {
  const browser = await launchChromium();
  const server = await startServer();
  try {
    const page = await (
      await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })
    ).newPage();
    await settleSaveOrder(page, SAVE_ORDERS[host]);
    const uncaught = watchUncaught(page);
    let finish;
    const exitCode = new Promise((resolve, reject) => {
      finish = resolve;
      setTimeout(reject, TIMEOUT_MILLISECONDS, new Error('The editor gave no verdict in time.')).unref();
    });
    const otherLines = [];
    await page.exposeFunction('codeAutomationLog', (_, args) => {
      const line = args.join(' ');
      if (line.startsWith('| ')) console.log(line.slice(2));
      else otherLines.push(line);
    });
    await page.exposeFunction('codeAutomationExit', finish);
    await page.goto(server.address(paths));
    if ((await exitCode) !== 0)
      throw new Error(`The run in the editor failed. Its log ends:\n${otherLines.slice(-10).join('\n')}`);
    return uncaught;
  } finally {
    await browser.close();
    server.stop();
  }
}

async function runOnDesktop({ folder, extension, tests }) {
  const { runTests } = await import('@vscode/test-electron');
  await runTests({
    // The oldest that is supported. The newest has no program where the runner looks for one on macOS.
    version: OLDEST.replace(/^4/, '1'),
    extensionDevelopmentPath: extension,
    extensionTestsPath: tests,
    launchArgs: [folder, '--disable-extensions', '--disable-telemetry'],
  });
}

/**
 * `host` is "node", "web" or "desktop". `entry` is esbuild's `stdin`: a module that exports `run`. Of what it
 * logs, lines that start with "| " are shown. `prepare` may change the `folder` and the `extension` first.
 * Returns the reports of uncaught errors, except on the desktop, whose console is out of reach.
 */
export async function runInExtensionHost(host, entry, prepare = () => {}) {
  const scratch = scratchFolder('editor');
  try {
    const paths = await stage(scratch, host, entry);
    prepare(paths);
    return await (host === 'desktop' ? runOnDesktop : runInBrowser)(paths, host);
  } finally {
    removeFolder(scratch);
  }
}
