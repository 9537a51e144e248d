// Lists the files of a folder that neither the settings nor Git exclude.
import { causeOf, type EntryKind, type FileSystem } from '../host';
import { childOf, isWithin, nameOf, parentOf, relativeTo, upFrom } from '../paths';
import type { Project } from '../project';
import { enterFolder, type GitScope, isIgnored, NO_GIT, onlyTracked } from './git';

export interface Entry {
  readonly path: string;
  readonly project: Project;
  readonly isLink?: boolean;
  /** Why it cannot be checked. */
  readonly skip?: string;
}

/** What a folder inherits. */
interface Scope {
  readonly project: Project;
  readonly git: GitScope;
  /** Set in a folder that was asked for although the Search view would hide all of it. */
  readonly showsHidden?: boolean;
}

const NOT_CHECKED: Partial<Record<EntryKind, string>> = {
  'folder link': 'it is a link to a folder',
  other: 'it is not a regular file',
};

/** Walks folders, and remembers them, so that it can tell whether a file that appears later belongs. */
export class FileWalk {
  private readonly scopes = new Map<string, Scope>();

  /** `projectOf` gives the innermost workspace folder around a path. */
  constructor(
    private readonly files: FileSystem,
    private readonly projectOf: (path: string) => Project,
  ) {}

  /** Gives the files in batches. The folder that is asked for is walked even if Git or the Search view hide it. */
  async *from(folder: string): AsyncGenerator<Entry[]> {
    const project = this.projectOf(folder);
    const showsHidden = folder !== project.root && project.hides(relativeTo(project.root, folder), []);
    yield* this.walk(folder, { project, showsHidden, git: await this.gitAbove(folder, project) });
  }

  /** The files at or under a path, if it lies in a folder that was walked and is not excluded. */
  async *at(path: string): AsyncGenerator<Entry[]> {
    const scope = this.scopes.get(parentOf(path));
    if (scope) yield* this.walk(parentOf(path), scope, nameOf(path));
  }

  /** The ignore files from the top of the repository down, or else from the workspace folder. */
  private async gitAbove(folder: string, project: Project): Promise<GitScope> {
    if (!project.usesIgnoreFiles) return NO_GIT;
    const above: [folder: string, names: string[]][] = [];
    for (const path of upFrom(folder)) {
      const names = (await this.files.list(path).catch(() => [])).map(([name]) => name);
      above.unshift([path, names]);
      if (names.includes('.git')) break;
    }
    const isRepository = above[0]?.[1].includes('.git');
    let git = NO_GIT;
    for (const [path, names] of above.filter(([path]) => isRepository || isWithin(project.root, path))) {
      if (isIgnored(git, path, true)) git = NO_GIT;
      if (path !== folder) git = await enterFolder(this.files, git, path, names);
    }
    return git;
  }

  private async *walk(folder: string, scope: Scope, only?: string): AsyncGenerator<Entry[]> {
    const { project, showsHidden } = scope;
    let entries;
    try {
      entries = (await this.files.list(folder)).sort(([a], [b]) => (a < b ? -1 : 1));
    } catch (error) {
      yield [{ path: folder, project, skip: causeOf(error) }];
      return;
    }
    this.scopes.set(folder, scope);
    const names = entries.map(([name]) => name);
    const git = project.usesIgnoreFiles ? await enterFolder(this.files, scope.git, folder, names) : NO_GIT;
    const found: Entry[] = [];
    const folders: [string, Scope][] = [];
    for (const [name, kind] of entries) {
      if (name === '.git' || (only ?? name) !== name) continue;
      const path = childOf(folder, name);
      const relative = relativeTo(project.root, path);
      if (project.excludes(relative) || (!showsHidden && project.hides(relative, names))) continue;
      const ignored = isIgnored(git, path, kind === 'folder');
      if (ignored && !(await git.tracked?.())?.has(path)) continue;
      if (kind !== 'folder')
        found.push({ path, project, isLink: kind === 'file link', skip: NOT_CHECKED[kind] });
      else folders.push([path, { ...scope, git: ignored ? onlyTracked(git) : git }]);
    }
    yield found;
    for (const [path, inner] of folders)
      yield* this.projectOf(path) === project ? this.walk(path, inner) : this.from(path);
  }
}
