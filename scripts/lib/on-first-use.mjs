// Plugins for esbuild that keep code out of a bundle, and `require` it when it is first used.
import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';
import { inRoot } from './paths.mjs';

/** The folders of src whose index.ts the editor may import. */
const PARTS = fs
  .readdirSync(inRoot('src'), { recursive: true })
  .map((file) => /^(files|core(?:\/\w+)?)\/index\.ts$/.exec(file.replaceAll(path.sep, '/'))?.[1])
  .filter(Boolean)
  .sort();

/** The entry of engine.js: all of the extension that needs no editor. */
export const engineEntry = {
  contents: PARTS.map((part) => `export * as '${part}' from './${part}';`).join('\n'),
  resolveDir: inRoot('src'),
};

async function exportsOf(file) {
  const { metafile } = await esbuild.build({
    entryPoints: [file],
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs)[0].exports;
}

/** Puts a module of getters in the place of each part under the `folders` of src. The first getter to be called loads engine.js. */
export const requireEngineOnUse = (...folders) => ({
  name: 'require-engine-on-use',
  setup(build) {
    build.onResolve({ filter: /^\.\/engine\.js$/ }, () => ({ external: true }));
    build.onResolve({ filter: /^getters:/ }, ({ path: name }) => ({
      path: name.replace('getters:', ''),
      namespace: 'getters',
    }));
    const filter = new RegExp(String.raw`[\\/]src[\\/](?:${folders.join('|')})[\\/].*\.ts$`);
    build.onLoad({ filter }, ({ path: file }) => {
      if (file === inRoot('src/core/text/lazy.ts')) return undefined;
      const part = PARTS.find((each) => file === inRoot('src', each, 'index.ts'));
      if (!part) throw new Error(`The editor imports ${file}, which is not the index of a part.`);
      // `lazy` is how a file of the editor puts work off, so it must not load the engine.
      const kept = part === 'core/text' ? "export { lazy } from './lazy';" : '';
      return { contents: `export * from 'getters:${part}';${kept}` };
    });
    build.onLoad({ filter: /./, namespace: 'getters' }, async ({ path: part }) => {
      const file = inRoot('src', part, 'index.ts');
      const contents = `
        let part;
        for (const name of ${JSON.stringify(await exportsOf(file))})
          Object.defineProperty(exports, name, {
            enumerable: true,
            get: () => (part ??= require('./engine.js')['${part}'])[name],
          });`;
      return { contents, watchFiles: [file] };
    });
  },
});

/** The names are half of the code. They are not even parsed until they are used. */
export const requireNamesOnUse = {
  name: 'require-names-on-use',
  setup(build) {
    build.onResolve({ filter: /^\.\/names\.js$/ }, () => ({ external: true }));
    build.onLoad({ filter: /[\\/]names\.generated\.ts$/ }, ({ path: file }) => {
      const tables = [...fs.readFileSync(file, 'utf8').matchAll(/^export const (\w+)/gm)].map(
        ([, table]) => table,
      );
      const forwards = tables.map(
        (table) => `export const ${table} = () => (names ??= require('./names.js')).${table}();`,
      );
      return { contents: `let names;\n${forwards.join('\n')}` };
    });
  },
};

/** Only a file in a code page needs them. */
export const requireCodePagesOnUse = {
  name: 'require-code-pages-on-use',
  setup: (build) =>
    build.onResolve({ filter: /^iconv-lite$/ }, () => ({ path: './code-pages.js', external: true })),
};
