// Writes dist/: the extension, one bundle for every host, and the core with its types.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import esbuild from 'esbuild';
import { writeSamples } from '../test/samples/samples.mjs';
import { inRoot, root } from './lib/paths.mjs';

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

// The browser platform makes the build fail if anything needs Node.
const extension = {
  ...shared,
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.js',
  platform: 'browser',
  plugins: [importVscodeOnce],
};
const core = {
  ...shared,
  entryPoints: ['src/core/index.ts'],
  outfile: 'dist/core.js',
  platform: 'node',
  minify: false,
};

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
  for (const unwanted of ['editor', 'extension.d.ts'])
    fs.rmSync(inRoot('dist/types', unwanted), { recursive: true });
  fs.writeFileSync(inRoot('dist/core.d.ts'), "export * from './types/core/index';\n");
}

if (isWatching) {
  writeSamples(inRoot('out/samples'));
  await (await esbuild.context(extension)).watch();
} else {
  fs.rmSync(inRoot('dist'), { recursive: true, force: true });
  await Promise.all([esbuild.build(extension), esbuild.build(core)]);
  writeTypes();
}
