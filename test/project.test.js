import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import esbuild from 'esbuild';
import { inRoot, readManifest, root } from '../scripts/lib/paths.mjs';
import { check } from '../src/core';
import { OPTION_VALUES } from '../src/core/formats/parts/options';

const read = (file) => fs.readFileSync(inRoot(file), 'utf8');

describe('the project', () => {
  it('has settings and reference pages that follow from the registries', () => {
    execFileSync(process.execPath, ['--import', 'tsx', 'scripts/generate-reference.mjs', '--check'], {
      cwd: root,
    });
  });

  it('has a readable label for every value that a setting offers', () => {
    const offers = (node, name) =>
      typeof node === 'object' && node !== null
        ? [
            ...(node.enum ? [[name, node]] : []),
            ...Object.entries(node).flatMap(([key, child]) => offers(child, `${name}/${key}`)),
          ]
        : [];
    const all = offers(readManifest().contributes.configuration, '');
    assert.ok(all.length > 0);
    for (const [name, { enum: values, enumItemLabels = [] }] of all) {
      assert.equal(new Set(enumItemLabels).size, values.length, `${name} needs enumItemLabels`);
      for (const label of enumItemLabels) assert.ok(!values.includes(label), `${name}: ${label}`);
    }
  });

  it('documents every option, and lists every page in the README', () => {
    for (const option of Object.keys(OPTION_VALUES))
      assert.ok(read('docs/formats.md').includes(`| \`${option}\``), option);
    for (const page of fs.readdirSync(inRoot('docs')))
      assert.ok(read('README.md').includes(`(docs/${page})`), page);
  });

  it('has a notice for every package that it bundles', async () => {
    const { metafile } = await esbuild.build({
      entryPoints: [inRoot('src/extension.ts'), inRoot('src/cli/main.ts')],
      outdir: inRoot('dist'),
      platform: 'node',
      bundle: true,
      external: ['vscode'],
      write: false,
      metafile: true,
    });
    const packages = Object.keys(metafile.inputs).flatMap(
      (file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? [],
    );
    assert.ok(packages.length > 0);
    for (const name of packages) assert.ok(read('THIRD-PARTY-NOTICES.txt').includes(`\n${name}\n`), name);
  });

  it('has no invisible or faulty character in its own source', () => {
    for (const file of fs
      .readdirSync(inRoot('src'), { recursive: true })
      .filter((name) => name.endsWith('.ts'))) {
      assert.deepEqual(check(read(`src/${file}`), { languageId: 'typescript' }), [], file);
    }
  });
});
