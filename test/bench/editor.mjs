// Usage: npm run bench:editor -- [TREE] [--only=workspace|fix-all|unescaped|typing] [--rounds=3]
// Measures the extension in a real VS Code. The measuring is in in-editor.js. It needs Linux and GNU time.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { inRoot, readManifest, vsixPath } from '../../scripts/lib/paths.mjs';
import { runInExtensionHost } from '../rig/extension-tests.mjs';
import { writeFiles } from '../samples/samples.mjs';
import { machine } from './measure.mjs';
import { generated } from './workloads.mjs';

const { values, positionals } = parseArgs({
  options: { only: { type: 'string' }, rounds: { type: 'string' } },
  allowPositionals: true,
});
const tree = positionals[0] && path.resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const contents = `
  import { measure } from './in-editor';
  export const run = () => measure(${JSON.stringify({ ...values, tree })});`;

function prepare({ folder, extension }) {
  // With no activation events, the benchmark is the one to activate it.
  writeFiles(extension, { 'package.json': JSON.stringify({ ...readManifest(), activationEvents: [] }) });
  const large = generated('multilingual XML', 20_000_000);
  const small = generated('multilingual XML', 10_000);
  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, path: 'C:\\caf\xE9 "menu"' }));
  writeFiles(folder, {
    'lines.xml': `${large}&`,
    'one-line.xml': `${large.replaceAll('\n', ' ')}&`,
    'all-faults.xml': `${'&\x01'.repeat(49)}\n`.repeat(200_000),
    'value.json': JSON.stringify({ value: JSON.stringify(rows, null, 1) }),
    'fix.xml': '<a>Tom & Jerry, again and again \u{1F600}</a>\n'.repeat(100_000),
    ...Object.fromEntries(
      Array.from({ length: tree ? 0 : 10_000 }, (_, index) => [
        `many/${index % 100}/${index}.xml`,
        index % 10 ? small : `${small}&`,
      ]),
    ),
  });
}

console.log(machine());
console.log(`The .vsix: ${Math.round(fs.statSync(vsixPath()).size / 1024)} KB`);
await runInExtensionHost('node', { contents, resolveDir: inRoot('test/bench') }, prepare);
