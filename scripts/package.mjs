// Writes the one .vsix at the root, and fails if that is too large.
import fs from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { inRoot, root, vsixPath } from './lib/paths.mjs';

const MAX_BYTES = 1_000_000;

for (const name of fs.readdirSync(root)) if (name.endsWith('.vsix')) fs.rmSync(inRoot(name));

// The project has no public repository, so there is no address to rewrite the README's links to.
await createVSIX({
  cwd: root,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});

const { size } = fs.statSync(vsixPath());
if (size >= MAX_BYTES) throw new Error(`The .vsix has ${size} bytes. It must stay under ${MAX_BYTES}.`);
