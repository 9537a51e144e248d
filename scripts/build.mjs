// Writes dist/: the extension for Node and for the web worker, the command line, and the core with its types.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import esbuild from 'esbuild';
import { writeSamples } from '../test/samples/samples.mjs';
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

/** The names are two thirds of the code. Where there is a `require`, they are not even parsed until they are used. */
const requireNamesOnUse = {
  name: 'require-names-on-use',
  setup(build) {
    build.onResolve({ filter: /^\.\/names\.js$/ }, () => ({ external: true }));
    build.onLoad({ filter: /names\.generated\.ts$/ }, ({ path }) => {
      const tables = [...fs.readFileSync(path, 'utf8').matchAll(/^export const (\w+)/gm)].map(
        ([, table]) => table,
      );
      const forwards = tables.map(
        (table) => `export const ${table} = () => (names ??= require('./names.js')).${table}();`,
      );
      return { contents: `let names;\n${forwards.join('\n')}` };
    });
  },
};

const bundle = (entry, outfile, more) => ({ ...shared, entryPoints: [entry], outfile, ...more });

// Their platform is the browser, the default, so that the build fails if anything needs Node.
const extensionBundles = [
  bundle('src/extension.ts', 'dist/extension.js', { plugins: [importVscodeOnce, requireNamesOnUse] }),
  bundle('src/core/unicode/names.generated.ts', 'dist/names.js'),
  bundle('src/extension.ts', 'dist/extension-web.js', { plugins: [importVscodeOnce] }),
];
const coreBundle = bundle('src/core/index.ts', 'dist/core.js', { platform: 'node', minify: false });

/** Only a file in a code page needs them. */
const requireCodePagesOnUse = {
  name: 'require-code-pages-on-use',
  setup: (build) =>
    build.onResolve({ filter: /^iconv-lite$/ }, () => ({ path: './code-pages.js', external: true })),
};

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
  for (const unwanted of ['cli', 'editor', 'files', 'extension.d.ts'])
    fs.rmSync(inRoot('dist/types', unwanted), { recursive: true });
  fs.writeFileSync(inRoot('dist/core.d.ts'), "export * from './types/core/index';\n");
}

if (isWatching) {
  writeSamples(inRoot('out/samples'));
  for (const options of extensionBundles) await (await esbuild.context(options)).watch();
} else {
  fs.rmSync(inRoot('dist'), { recursive: true, force: true });
  await Promise.all([...extensionBundles, ...cliBundles, coreBundle].map(esbuild.build));
  writeTypes();
}
