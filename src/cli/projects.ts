// Finds the folder that an editor would have open, and reads its settings.
import fs from 'node:fs';
import path from 'node:path';
import { identify } from '../core/languages';
import {
  causeOf,
  childOf,
  type Contribution,
  isBuiltIn,
  isWithin,
  parentOf,
  Project,
  upFrom,
} from '../files';
import { readSettings } from '../files/settings-file';
import { Failure } from './failure';

const SETTINGS = '.vscode/settings.json';

export const absolute = (file: string): string => path.resolve(file).replaceAll(path.sep, '/');

/** As it is shown: from the current folder. */
export const relative = (file: string): string => path.relative('', file).replaceAll(path.sep, '/') || '.';

/** A section for a language that VS Code lacks means that an extension brings it. */
function contributionOf(id: string): Contribution {
  const files = identify({ languageId: id }, '').files?.split(' ') ?? [];
  const unclaimed = files.filter((name) => !isBuiltIn(name));
  return { id, extensions: unclaimed.filter((name) => name.startsWith('.')), filenames: unclaimed };
}

function readConfig(file: string): string {
  const bytes = fs.readFileSync(file);
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(
    bytes,
  );
}

/** All that another thread needs to make the same project. */
export interface ProjectSource {
  readonly root: string;
  readonly text: string;
}

export class FileProject extends Project {
  constructor(readonly source: ProjectSource) {
    const { settings, languageIds } = readSettings(source.text);
    super(source.root, settings, languageIds.map(contributionOf));
  }
}

/** The nearest folder with settings, up to the top of the repository; or else that top. */
const rootAbove = (folder: string): string | undefined =>
  upFrom(folder).find((each) => [SETTINGS, '.git'].some((name) => fs.existsSync(childOf(each, name))));

/** The workspace of the current folder serves all that is in it, unless it has no settings and a nearer one has. */
function rootFor(folder: string, config: string | undefined): string {
  const here = absolute('.');
  const own = config?.endsWith(`/${SETTINGS}`) ? parentOf(parentOf(config)) : rootAbove(here);
  if (own && isWithin(own, folder) && (config || fs.existsSync(childOf(own, SETTINGS)))) return own;
  return (config ? undefined : rootAbove(folder)) ?? (isWithin(here, folder) ? here : folder);
}

/** Gives the project for a folder. `config` is a file to read in place of each project's own settings. */
export function projectFinder(config?: string): (folder: string) => FileProject {
  const known = new Map<string, FileProject>();
  const given = config === undefined ? undefined : absolute(config);
  let givenText: string | undefined;
  return (folder) => {
    const root = rootFor(folder, given);
    const file = given ?? childOf(root, SETTINGS);
    try {
      if (!known.has(root)) {
        const text = given ? (givenText ??= readConfig(given)) : fs.existsSync(file) ? readConfig(file) : '';
        known.set(root, new FileProject({ root, text }));
      }
      return known.get(root) as FileProject;
    } catch (error) {
      const cause = error instanceof SyntaxError ? error.message : causeOf(error);
      throw new Failure(`The settings in ${relative(file)} cannot be used: ${cause}.`);
    }
  };
}
