// Usage: npm run test:conformance -- FOLDER. docs/development.md says what the folder holds.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { inRoot, root } from '../../scripts/lib/paths.mjs';

const folder = process.argv[2] && path.resolve(process.env.INIT_CWD ?? '.', process.argv[2]);
if (!folder || !fs.existsSync(folder)) {
  console.error('Give the folder of the public test data: npm run test:conformance -- FOLDER');
  process.exit(2);
}
const env = { ...process.env, CORPORA: folder };
const { status } = spawnSync(
  process.execPath,
  [inRoot('node_modules/mocha/bin/mocha.js'), 'test/conformance/*.test.js'],
  { cwd: root, env, stdio: 'inherit' },
);
process.exit(status ?? 1);
