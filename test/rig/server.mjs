import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { removeFolder, scratchFolder } from '../../scripts/lib/paths.mjs';
import { installServer, OLDEST } from './install.mjs';

function listeningPort(child) {
  return new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (data) => {
        output = (output + data).slice(-10_000);
        const port = /listening on (\d+)/.exec(output)?.[1];
        if (port) resolve(port);
      });
    }
    child.on('exit', () => reject(new Error(`The VS Code server stopped:\n${output}`)));
  });
}

/**
 * Starts VS Code on loopback with a clean profile. It stops when this process does, if not before.
 * `others` are the folders of more extensions to install.
 */
export async function startServer({ version = OLDEST, vsix, others = [], isRestricted = false } = {}) {
  const { node, main, builtIn } = installServer(version);
  const profile = scratchFolder('profile');
  const token = randomUUID();
  const args = [
    main,
    '--accept-server-license-terms',
    '--telemetry-level',
    'off',
    '--server-data-dir',
    profile,
    '--builtin-extensions-dir',
    builtIn,
    '--extensions-dir',
    path.join(profile, 'extensions'),
  ];
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
  for (const other of others)
    fs.cpSync(other, path.join(profile, 'extensions', path.basename(other)), { recursive: true });
  if (vsix) execFileSync(node, [...args, '--install-extension', vsix], { env, stdio: 'pipe' });

  args.push(
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--connection-token',
    token,
    ...(isRestricted ? [] : ['--disable-workspace-trust']),
  );
  // In a process group of its own, so that its extension hosts and watchers can be stopped with it.
  const child = spawn(node, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  function stop() {
    process.off('exit', stop);
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    removeFolder(profile);
  }
  process.on('exit', stop);
  const host = `127.0.0.1:${await listeningPort(child)}`;

  /** `extension` is the folder of an extension under development, and `tests` a module for it to run. */
  function address({ folder, extension, tests }) {
    const payload = Object.entries({ extensionDevelopmentPath: extension, extensionTestsPath: tests })
      .filter(([, file]) => file)
      .map(([name, file]) => [name, `vscode-remote://${host}${file}`]);
    // Or VS Code may put its own walkthrough in front, some time after it has started.
    payload.push(['skipWelcome', 'true']);
    return `http://${host}/?${new URLSearchParams({ tkn: token, folder, payload: JSON.stringify(payload) })}`;
  }
  return { address, stop };
}
