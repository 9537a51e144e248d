// VS Code's built-in extensions without their code, which looks up a telemetry host even with telemetry off.
import fs from 'node:fs';
import path from 'node:path';
import { removeFolder } from '../../scripts/lib/paths.mjs';

/** It reads and writes notebooks, and contacts nothing. */
const KEPT_WHOLE = ['ipynb'];
const CODE_FOLDERS = ['node_modules', 'dist', 'out', 'src', 'client', 'server'];

/** An extension that was left out altogether would be looked for by the browser, which reports that as an error. */
function copyExtension(from, to) {
  const manifest = JSON.parse(fs.readFileSync(path.join(from, 'package.json'), 'utf8'));
  if (!(manifest.main ?? manifest.browser) || KEPT_WHOLE.includes(manifest.name))
    return fs.cpSync(from, to, { recursive: true });
  fs.cpSync(from, to, { recursive: true, filter: (file) => !CODE_FOLDERS.includes(path.basename(file)) });
  const { name, publisher, version, engines, contributes: { languages, grammars } = {} } = manifest;
  fs.writeFileSync(
    path.join(to, 'package.json'),
    JSON.stringify({ name, publisher, version, engines, contributes: { languages, grammars } }),
  );
}

/** Copies the extensions in the folder `all`, once. Languages, grammars and themes still work. */
export function withoutCode(all, copy) {
  if (fs.existsSync(copy)) return copy;
  // It appears at once, since another run may be starting too.
  const draft = fs.mkdtempSync(`${copy}-`);
  for (const name of fs.readdirSync(all)) {
    if (fs.existsSync(path.join(all, name, 'package.json')))
      copyExtension(path.join(all, name), path.join(draft, name));
  }
  if (fs.existsSync(copy)) removeFolder(draft);
  else fs.renameSync(draft, copy);
  return copy;
}
