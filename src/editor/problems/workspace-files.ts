// The files of the workspace, under the settings as they are now.
import * as vscode from 'vscode';
import { type Contribution, type Entry, FileWalk, type Host, isWithin, Project } from '../../files';
import { settingsAt } from '../shared/settings';
import { hostAt } from './file-host';

export interface WorkspaceFile extends Entry {
  readonly uri: vscode.Uri;
  readonly host: Host;
}

const contributedLanguages = (): Contribution[] =>
  vscode.extensions.all.flatMap(({ packageJSON }) => {
    const { isBuiltin, contributes } = packageJSON as {
      isBuiltin?: boolean;
      contributes?: { languages?: Contribution[] };
    };
    return isBuiltin ? [] : (contributes?.languages ?? []);
  });

/** The folders that share a scheme and an authority. */
class Volume {
  private readonly host: Host;
  private readonly projects = new Map<string, Project>();
  private readonly roots: string[];
  readonly walk: FileWalk;

  constructor(private readonly base: vscode.Uri) {
    this.host = hostAt(base);
    this.walk = new FileWalk(this.host, (path) => this.projectOf(path));
    this.roots = (vscode.workspace.workspaceFolders ?? [])
      .filter(({ uri }) => uri.scheme === base.scheme && uri.authority === base.authority)
      .map(({ uri }) => uri.path)
      .sort((a, b) => b.length - a.length);
  }

  /** A folder outside the workspace is a root of its own. */
  private projectOf(path: string): Project {
    let root = this.roots.find((each) => isWithin(each, path));
    if (root === undefined) this.roots.push((root = path));
    if (!this.projects.has(root))
      this.projects.set(
        root,
        new Project(root, settingsAt(this.base.with({ path: root })), contributedLanguages()),
      );
    return this.projects.get(root) as Project;
  }

  async *files(batches: AsyncIterable<Entry[]>): AsyncGenerator<WorkspaceFile> {
    for await (const entries of batches)
      for (const entry of entries)
        yield { ...entry, host: this.host, uri: this.base.with({ path: entry.path }) };
  }
}

export class WorkspaceFiles {
  private readonly volumes = new Map<string, Volume>();

  /** Each file once, even if one folder is inside another. */
  async *in(folders: Iterable<vscode.Uri>): AsyncGenerator<WorkspaceFile> {
    const seen = new Set<string>();
    for (const folder of folders) {
      const volume = this.volumeOf(folder);
      for await (const file of volume.files(volume.walk.from(folder.path.replace(/(?<=[^:])\/$/, '')))) {
        if (seen.size < seen.add(file.uri.toString()).size) yield file;
      }
    }
  }

  /** The files at or under `uri`, if it lies in a folder that was walked and is not excluded. */
  at(uri: vscode.Uri): AsyncGenerator<WorkspaceFile> {
    const volume = this.volumeOf(uri);
    return volume.files(volume.walk.at(uri.path));
  }

  private volumeOf(uri: vscode.Uri): Volume {
    const key = `${uri.scheme}://${uri.authority}`;
    if (!this.volumes.has(key)) this.volumes.set(key, new Volume(uri));
    return this.volumes.get(key) as Volume;
  }
}
