// Lists files through `workspace.fs`, which, unlike `findFiles`, works on every file system.
import ignore from 'ignore';
import picomatch from 'picomatch/posix';
import * as vscode from 'vscode';

/** Whether an entry is excluded, given the names of the entries beside it. */
type Exclusion = (uri: vscode.Uri, isFolder: boolean, siblings: string[]) => boolean;

const relativeTo = (folder: vscode.Uri, uri: vscode.Uri): string =>
  uri.path.slice(folder.path.replace(/\/?$/, '/').length);

const parentOf = (uri: vscode.Uri): vscode.Uri => vscode.Uri.joinPath(uri, '..');

/** `files.exclude` and `search.exclude`, as the Search view reads them. */
function settingsExclusion(root: vscode.Uri): Exclusion {
  const read = (section: string): Record<string, boolean | { when?: string }> | undefined =>
    vscode.workspace.getConfiguration(section, root).get('exclude');
  const globs = Object.entries({ ...read('files'), ...read('search') })
    .filter(([glob, value]) => value && glob !== '')
    .map(([glob, value]) => ({
      matches: picomatch(glob.replace(/\/$/, ''), { dot: true }),
      when: typeof value === 'object' ? value.when : undefined,
    }));
  return (uri, _, siblings) => {
    const path = relativeTo(root, uri);
    const basename = path.replace(/^.*\/|\.[^./]*$/g, '');
    return globs.some(
      ({ matches, when }) =>
        matches(path) && (!when || siblings.includes(when.replace('$(basename)', basename))),
    );
  };
}

async function gitExclusion(folder: vscode.Uri): Promise<Exclusion[]> {
  if (!vscode.workspace.getConfiguration('search', folder).get('useIgnoreFiles', true)) return [];
  try {
    const rules = ignore().add(
      new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, '.gitignore'))),
    );
    return [(uri, isFolder) => rules.ignores(relativeTo(folder, uri) + (isFolder ? '/' : ''))];
  } catch {
    return []; // An ignore file that cannot be read excludes nothing, as in Git.
  }
}

export type Entry = { readonly uri: vscode.Uri; readonly skip?: string };

export const causeOf = (error: unknown): string =>
  `it cannot be read (${error instanceof vscode.FileSystemError ? error.code : String(error)})`;

/** Walks folders, and remembers them, so that it can tell whether a file that appears later belongs. */
export class FileWalk {
  /** For each folder that was walked, the exclusions that it inherited. */
  private readonly inherited = new Map<string, Exclusion[]>();

  /** The folder that is asked for is walked even if it is itself excluded. */
  async *from(folder: vscode.Uri): AsyncGenerator<Entry> {
    const root = vscode.workspace.getWorkspaceFolder(folder)?.uri ?? folder;
    const exclusions = [settingsExclusion(root)];
    for (let above = folder; above.path.length > root.path.length;)
      exclusions.push(...(await gitExclusion((above = parentOf(above)))));
    yield* this.walk(
      folder,
      exclusions.filter((excludes) => folder.path === root.path || !excludes(folder, true, [])),
    );
  }

  /** The files at or under `uri`, if it lies in a folder that was walked and is not excluded. */
  async *at(uri: vscode.Uri): AsyncGenerator<Entry> {
    const exclusions = this.inherited.get(parentOf(uri).toString());
    if (exclusions) yield* this.walk(parentOf(uri), exclusions, uri);
  }

  private async *walk(folder: vscode.Uri, inherited: Exclusion[], only?: vscode.Uri): AsyncGenerator<Entry> {
    let entries;
    try {
      entries = await vscode.workspace.fs.readDirectory(folder);
    } catch (error) {
      yield { uri: folder, skip: causeOf(error) };
      return;
    }
    this.inherited.set(folder.toString(), inherited);
    const names = entries.map(([name]) => name);
    const exclusions = names.includes('.gitignore')
      ? [...inherited, ...(await gitExclusion(folder))]
      : inherited;
    for (const [name, type] of entries) {
      if (only && name !== relativeTo(folder, only)) continue;
      const uri = vscode.Uri.joinPath(folder, name);
      const isFolder = (type & vscode.FileType.Directory) !== 0;
      if (exclusions.some((excludes) => excludes(uri, isFolder, names))) continue;
      if (type & vscode.FileType.File) yield { uri };
      else if (type === vscode.FileType.Directory) yield* this.walk(uri, exclusions);
      else yield { uri, skip: isFolder ? 'it is a link to a folder' : 'it is not a regular file' };
    }
  }
}
