// Opens a real VS Code with the extension, on a scratch copy of the samples. --server passes over the desktop.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { startServer } from '../test/rig/server.mjs';
import { writeFiles, writeSamples } from '../test/samples/samples.mjs';
import { offlineArguments } from './lib/desktop.mjs';
import { findOnPath, inRoot, removeFolder, root, scratchFolder } from './lib/paths.mjs';

const GREETER = inRoot('test/samples/greeter');
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'editor.minimap.enabled': false,
};

const scratch = scratchFolder('start');
const folder = path.join(scratch, 'samples');
writeSamples(folder);
writeFiles(folder, { '.vscode/settings.json': JSON.stringify(SETTINGS) });

process.on('exit', () => removeFolder(scratch));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(0));

const isWindows = process.platform === 'win32';
const code = findOnPath(isWindows ? 'code.cmd' : 'code');
// The `code` of a remote terminal cannot open a development window.
const hasDesktop = !process.argv.includes('--server') && code && !code.includes('remote-cli');

if (hasDesktop) {
  // A profile of its own makes it a process of its own, and --verbose keeps that in the foreground.
  const args = [
    '--verbose',
    '--new-window',
    ...offlineArguments(code, scratch),
    `--extensionDevelopmentPath=${root}`,
    `--extensionDevelopmentPath=${GREETER}`,
    folder,
  ];
  const quoted = (text) => (isWindows ? `"${text}"` : text);
  const child = spawn(quoted(code), args.map(quoted), {
    stdio: ['ignore', 'ignore', 'inherit'],
    shell: isWindows,
    detached: !isWindows,
  });
  process.prependListener(
    'exit',
    () => child.exitCode === null && process.kill(isWindows ? child.pid : -child.pid),
  );
  console.log('VS Code is opening. Close its window, or press Ctrl+C.');
  await once(child, 'exit');
} else {
  const server = await startServer({ others: [GREETER] });
  console.log(
    `\nOpen this address in a browser:\n\n  ${server.address({ folder, extension: root })}\n\nPress Ctrl+C to stop.`,
  );
}
