import fs from 'node:fs';
import { inRoot } from './paths.mjs';

/** Writes a generated file; under --check, compares instead and fails the run if it differs. */
export function writeGenerated(file, content) {
  if (!process.argv.includes('--check')) {
    fs.writeFileSync(inRoot(file), content);
  } else if (fs.readFileSync(inRoot(file), 'utf8') !== content) {
    console.error(`${file} is out of date: run "npm run generate".`);
    process.exitCode = 1;
  }
}
