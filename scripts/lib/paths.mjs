import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '../..');

export const inRoot = (...parts) => path.join(root, ...parts);

export const readManifest = () => JSON.parse(fs.readFileSync(inRoot('package.json'), 'utf8'));

/** The file that `npm run package` writes. */
export const vsixPath = () => inRoot(`escapade-${readManifest().version}.vsix`);

export const scratchFolder = (purpose) => fs.mkdtempSync(path.join(os.tmpdir(), `escapade-${purpose}-`));

export const removeFolder = (folder) => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
}
