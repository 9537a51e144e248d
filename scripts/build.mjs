// Writes dist/: the extension for Node and for the web worker, the command line, and the core with its types.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import esbuild from 'esbuild';
import { writeSamples } from '../test/samples/samples.mjs';
import {
  engineEntry,
  requireCodePagesOnUse,
  requireEngineOnUse,
  requireNamesOnUse,
} from './lib/on-first-use.mjs';
import { inRoot, readManifest, root } from './lib/paths.mjs';

const isWatching = process.argv.includes('--watch');

const shared = {
  absWorkingDir: root,
  bundle: true,
  format: 'cjs',
  target: 'es2022',
  minify: !isWatching,
  sourcemap: isWatching,
  logLevel: isWatching ? 'info' : 'warning',
};

/** esbuild copies VS Code's whole API for each file that imports it. Through one module, it does so once. */
const importVscodeOnce = {
  name: 'import-vscode-once',
  setup(build) {
    build.onResolve({ filter: /^vscode$/ }, ({ namespace }) =>
      namespace === 'api' ? { external: true } : { path: 'vscode', namespace: 'api' },
    );
    build.onLoad({ filter: /^vscode$/, namespace: 'api' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

const bundle = (entry, outfile, more) => ({ ...shared, entryPoints: [entry], outfile, ...more });

// Their platform is the browser, the default, so that the build fails if anything needs Node.
const extensionBundles = [
  bundle('src/extension.ts', 'dist/extension.js', {
    plugins: [importVscodeOnce, requireEngineOnUse('core', 'files')],
  }),
  { ...shared, stdin: engineEntry, outfile: 'dist/engine.js', plugins: [requireNamesOnUse] },
  bundle('src/core/unicode/names.generated.ts', 'dist/names.js'),
  bundle('src/extension-web.ts', 'dist/extension-web.js', { external: ['vscode'] }),
];
const threadBundle = bundle('src/files/node/thread.ts', 'dist/file-thread.js', {
  platform: 'node',
  plugins: [requireEngineOnUse('core'), requireCodePagesOnUse],
});
const coreBundle = bundle('src/core/index.ts', 'dist/core.js', { platform: 'node', minify: false });

const cliBundles = [
  bundle('src/cli/main.ts', 'dist/cli.js', {
    platform: 'node',
    // The main file of jsonc-parser cannot be bundled.
    mainFields: ['module', 'main'],
    supported: { 'dynamic-import': false },
    define: { MANIFEST_VERSION: JSON.stringify(readManifest().version) },
    banner: { js: '#!/usr/bin/env node' },
    plugins: [requireNamesOnUse, requireCodePagesOnUse],
  }),
  bundle('iconv-lite', 'dist/code-pages.js', { platform: 'node' }),
];

function writeTypes() {
  const options = [
    '--noEmit',
    'false',
    '--noCheck',
    '--declaration',
    '--emitDeclarationOnly',
    '--outDir',
    'dist/types',
  ];
  execFileSync(process.execPath, [inRoot('node_modules/typescript/bin/tsc'), ...options], {
    cwd: root,
    stdio: 'inherit',
  });
  for (const unwanted of ['cli', 'editor', 'files', 'extension.d.ts', 'extension-web.d.ts'])
    fs.rmSync(inRoot('dist/types', unwanted), { recursive: true });
  fs.writeFileSync(inRoot('dist/core.d.ts'), "export * from './types/core/index';\n");
}

if (isWatching) {
  writeSamples(inRoot('out/samples'));
  for (const options of [...extensionBundles, threadBundle]) await (await esbuild.context(options)).watch();
} else {
  fs.rmSync(inRoot('dist'), { recursive: true, force: true });
  await Promise.all([...extensionBundles, threadBundle, ...cliBundles, coreBundle].map(esbuild.build));
  writeTypes();
}
