// Measures the extension in a real VS Code: npm run bench:editor. The measuring is in in-editor.js.
import fs from 'node:fs';
import { inRoot, readManifest, vsixPath } from '../../scripts/lib/paths.mjs';
import { runInExtensionHost } from '../rig/extension-tests.mjs';
import { writeFiles } from '../samples/samples.mjs';
import { machine } from './measure.mjs';
import { generated } from './workloads.mjs';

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
      Array.from({ length: 10_000 }, (_, index) => [
        `many/${index % 100}/${index}.xml`,
        index % 10 ? small : `${small}&`,
      ]),
    ),
  });
}

console.log(machine());
console.log(`The .vsix: ${Math.round(fs.statSync(vsixPath()).size / 1024)} KB`);
await runInExtensionHost(
  'node',
  { contents: "export { run } from './in-editor';", resolveDir: inRoot('test/bench') },
  prepare,
);
