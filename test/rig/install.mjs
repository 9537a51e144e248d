// Installs a real VS Code server from the npm registry, where code-server ships it, into a cache.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { removeFolder } from '../../scripts/lib/paths.mjs';
import { withoutCode } from './built-in.mjs';

/** The code-server release with VS Code 1.100, the oldest that the extension supports. */
export const OLDEST = '4.100.3';

const CACHE = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'escapade');

/** What `npm run` exports describes this project, and must not reach the installs in the cache. */
const environment = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name),
    ),
  );

export function npm(cwd, ...args) {
  try {
    return execFileSync('npm', args, {
      cwd,
      env: environment(),
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    });
  } catch (error) {
    throw new Error(
      `"npm ${args.join(' ')}" failed. Native modules need python3, make and g++.\n${error.stderr}`,
      { cause: error },
    );
  }
}

export const newestVersion = () => npm(os.tmpdir(), 'view', 'code-server', 'version').trim();

/** Returns the Node.js to run the server with, its main script, and the folder of its built-in extensions. */
export function installServer(version) {
  const folder = path.join(CACHE, `code-server-${version}`);
  const vscode = path.join(folder, 'node_modules/code-server/lib/vscode');
  const nodePackage = `node-${process.platform}-${process.arch}`;
  const ownNode = path.join(folder, 'node_modules', nodePackage, 'bin/node');
  const complete = path.join(folder, 'complete');

  if (!fs.existsSync(complete)) {
    console.log(
      `Installing VS Code (code-server ${version}) into ${folder}. This takes a minute or two, once.`,
    );
    removeFolder(folder);
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, 'package.json'), '{}');
    const major = /\d+/.exec(npm(folder, 'view', `code-server@${version}`, 'engines.node'))[0];
    const isOurNode = process.versions.node.startsWith(`${major}.`);
    const needsOwnNode = !isOurNode && process.platform === 'linux';
    const ripgrep = `@vscode/ripgrep-${process.platform}-${process.arch}`;
    // Install scripts would download from outside the registry.
    npm(
      folder,
      'install',
      '--ignore-scripts',
      `code-server@${version}`,
      ripgrep,
      ...(needsOwnNode ? [`${nodePackage}@${major}`] : []),
    );
    for (const part of [vscode, path.join(vscode, 'extensions')])
      npm(part, 'install', '--omit=dev', '--ignore-scripts');
    // Search and Quick Open need ripgrep, which one of those scripts would have brought.
    fs.cpSync(
      path.join(folder, 'node_modules', ripgrep, 'bin'),
      path.join(vscode, 'node_modules/@vscode/ripgrep/bin'),
      { recursive: true },
    );
    // These give the server its log files and a watchdog. It runs without them.
    if (isOurNode) npm(vscode, 'rebuild', '@vscode/spdlog', 'native-watchdog');
    fs.writeFileSync(complete, '');
  }
  return {
    node: fs.existsSync(ownNode) ? ownNode : process.execPath,
    main: path.join(vscode, 'out/server-main.js'),
    builtIn: withoutCode(path.join(vscode, 'extensions'), path.join(folder, 'built-in')),
  };
}
