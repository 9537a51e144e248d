// An editor's workspace as plain data, which can go to another thread.
import type { Contribution } from '../language-ids';
import { isWithin } from '../paths';
import { Project } from '../project';

/** The settings that a Project reads. */
export const PROJECT_SETTINGS = [
  'escapade.rules',
  'escapade.allowedCharacters',
  'escapade.exclude',
  'files.associations',
  'files.autoGuessEncoding',
  'files.encoding',
  'files.exclude',
  'search.exclude',
  'search.useIgnoreFiles',
];

/** Each setting's value, by the ids of the languages that have one of their own, and by undefined for the rest. */
export type SettingValues = Map<string, Map<string | undefined, unknown>>;

export interface Setup {
  readonly folders: [root: string, settings: SettingValues][];
  /** For what lies in none of the folders. */
  readonly outside: SettingValues;
  readonly contributed: Contribution[];
}

const newProject = (root: string, settings: SettingValues, contributed: Contribution[]): Project =>
  new Project(
    root,
    (name, languageId) => settings.get(name)?.get(languageId) ?? settings.get(name)?.get(undefined),
    contributed,
  );

/** Gives the innermost workspace folder around a path. */
export class Projects {
  private readonly known: Project[];
  private stray?: Project;

  constructor(private readonly setup: Setup) {
    this.known = setup.folders
      .map(([root, settings]) => newProject(root, settings, setup.contributed))
      .sort((a, b) => b.root.length - a.root.length);
  }

  /** A folder outside the workspace is a root of its own. */
  readonly ofFolder = (path: string): Project => {
    let project = this.around(path);
    if (!project) this.known.push((project = this.outside(path)));
    return project;
  };

  ofFile(path: string): Project {
    return this.around(path) ?? (this.stray ??= this.outside('/'));
  }

  private around(path: string): Project | undefined {
    return this.known.find(({ root }) => isWithin(root, path));
  }

  private outside(root: string): Project {
    return newProject(root, this.setup.outside, this.setup.contributed);
  }
}
