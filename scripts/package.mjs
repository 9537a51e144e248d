// Writes the one .vsix at the root, and fails if that is too large.
import fs from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { writeFiles } from '../test/samples/samples.mjs';
import { listingOf } from './lib/listing.mjs';
import { inRoot, root, vsixPath } from './lib/paths.mjs';

const MAX_BYTES = 1_000_000;
const LISTING = 'out/listing.md';

for (const name of fs.readdirSync(root)) if (name.endsWith('.vsix')) fs.rmSync(inRoot(name));

writeFiles(root, { [LISTING]: listingOf(fs.readFileSync(inRoot('README.md'), 'utf8')) });

// The project has no public repository, so there is no address to rewrite links to.
await createVSIX({
  cwd: root,
  readmePath: LISTING,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: false,
});

const { size } = fs.statSync(vsixPath());
if (size >= MAX_BYTES) throw new Error(`The .vsix has ${size} bytes. It must stay under ${MAX_BYTES}.`);
