import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../scripts/lib/paths.mjs';
import { run } from '../oracles/run';

const MAX_BYTES = 1e6;

const ask = (...command) => run({}, command);

/** SWIG's examples bring Java and PHP. They are in a package that has a version in its name. */
const swigExamples = () =>
  ask('dpkg-query', '-W', '-f', '${Depends}\\n', 'swig-examples')[0].split(/[ ,]/)[0];

function filesBelow(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const name = path.join(folder, entry.name);
    if (entry.isDirectory()) return ['.git', 'site-packages'].includes(entry.name) ? [] : filesBelow(name);
    return entry.isFile() ? [name] : [];
  });
}

export const filesIn = (folder) => filesBelow(folder).sort();

/** The sources that come with the packages that .ci/run installs, by where they are from. */
export const installedFiles = () => ({
  node_modules: filesIn(inRoot('node_modules')),
  go: filesIn(path.join(ask('go', 'env', 'GOROOT')[0], 'src')),
  python: filesIn(ask('python3', '-c', 'import sysconfig; print(sysconfig.get_path("stdlib"))')[0]),
  ruby: filesIn(ask('ruby', '-e', 'puts RbConfig::CONFIG["rubylibdir"]')[0]),
  debian: ask('dpkg-query', '--listfiles', 'php-pear', swigExamples()),
});

/** The text as an editor shows it, or nothing for a file that is binary, not UTF-8, or very large. */
export function readText(fileName) {
  const stats = fs.statSync(fileName, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MAX_BYTES) return undefined;
  const bytes = fs.readFileSync(fileName);
  return isUtf8(bytes) && !bytes.includes(0) ? new TextDecoder().decode(bytes) : undefined;
}
