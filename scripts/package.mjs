// Writes the one .vsix at the root.
import fs from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { inRoot, root } from './lib/paths.mjs';

for (const name of fs.readdirSync(root)) if (name.endsWith('.vsix')) fs.rmSync(inRoot(name));

// The project has no public repository, so there is no address to rewrite the README's links to.
await createVSIX({
  cwd: root,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});
