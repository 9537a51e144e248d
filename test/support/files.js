import fs from 'node:fs';
import path from 'node:path';
import { removeFolder, scratchFolder } from '../../scripts/lib/paths.mjs';
import { bytesOf, Project, readText } from '../../src/files';
import { nodeHost } from '../../src/files/node';
import { readSettings } from '../../src/files/settings-file';
import { AWKWARD_NAME, writeFiles } from '../samples/samples.mjs';

const scratches = [];
process.on('exit', () => scratches.forEach(removeFolder));

/** A new folder with these files in it. */
export function folderWith(files) {
  scratches.push(fs.realpathSync(scratchFolder('files')));
  const folder = path.join(scratches.at(-1), AWKWARD_NAME);
  fs.mkdirSync(folder);
  writeFiles(folder, files);
  return folder;
}

export const projectWith = (settings = {}, root = '/project') =>
  new Project(root, readSettings(JSON.stringify(settings)).settings, []);

export const latin1 = (text) => Buffer.from(text, 'latin1');

/** Reads content as the file of this name would be read. */
export const textFile = (name, content, settings) =>
  readText(nodeHost, bytesOf(Buffer.from(content)), {
    path: `/project/${name}`,
    project: projectWith(settings),
  });
