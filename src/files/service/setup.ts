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

/** Gives the innermost workspace folder around a path. A path outside the workspace is a root of its own. */
export function projectsOf({ folders, outside, contributed }: Setup): (path: string) => Project {
  const newProject = (root: string, settings: SettingValues): Project =>
    new Project(
      root,
      (name, languageId) => settings.get(name)?.get(languageId) ?? settings.get(name)?.get(undefined),
      contributed,
    );
  const projects = folders
    .map((folder) => newProject(...folder))
    .sort((a, b) => b.root.length - a.root.length);
  return (path) => {
    let project = projects.find(({ root }) => isWithin(root, path));
    if (!project) projects.push((project = newProject(path, outside)));
    return project;
  };
}
