// What Git ignores in a folder. A file that it tracks is never ignored.
import { lazy } from '../../core/text';
import { contentOf, type FileSystem } from '../host';
import { childOf, nameOf, parentOf, relativeTo } from '../paths';
import { trackedPaths } from './git-index';
import { type IgnoreRules, ignoreRules } from './gitignore';

interface Level {
  readonly folder: string;
  readonly rules: IgnoreRules;
}

export interface GitScope {
  /** The nearest ignore file comes first, and counts most. */
  readonly levels: readonly Level[];
  /** The tracked files, and the folders above them. */
  readonly tracked?: () => Promise<ReadonlySet<string>>;
}

export const NO_GIT: GitScope = { levels: [] };

/** For the inside of an ignored folder, where nothing can be included again. */
export const onlyTracked = ({ tracked }: GitScope): GitScope => ({
  levels: [{ folder: '', rules: () => true }],
  tracked,
});

/** A file that cannot be read says nothing, as in Git. */
const textOf = async (files: FileSystem, path: string): Promise<string> =>
  new TextDecoder().decode(await contentOf(files, path));

function resolve(folder: string, written: string): string {
  const path = written.trim().replaceAll('\\', '/');
  if (/^(?:\/|[A-Za-z]:)/.test(path)) return path;
  const names = path.split('/').filter((name) => name !== '' && name !== '.');
  return names.reduce((above, name) => (name === '..' ? parentOf(above) : childOf(above, name)), folder);
}

async function repositoryAt(files: FileSystem, top: string): Promise<GitScope> {
  // In a linked work tree or a submodule, ".git" is a file that names the folder.
  const own = resolve(top, /^gitdir:(.*)/.exec(await textOf(files, childOf(top, '.git')))?.[1] ?? '.git');
  const common = resolve(own, await textOf(files, `${own}/commondir`));
  const tracked = lazy(async () => {
    const isSha256 = /objectformat\s*=\s*sha256/i.test(await textOf(files, `${common}/config`));
    const index = (await contentOf(files, `${own}/index`)) ?? new Uint8Array();
    const paths = new Set([top]);
    for (const file of trackedPaths(index, isSha256 ? 32 : 20))
      for (let path = childOf(top, file); !paths.has(path); path = parentOf(path)) paths.add(path);
    return paths;
  });
  return {
    levels: [{ folder: top, rules: ignoreRules(await textOf(files, `${common}/info/exclude`)) }],
    tracked,
  };
}

/** The scope inside a folder that has entries with these names. */
export async function enterFolder(
  files: FileSystem,
  outer: GitScope,
  folder: string,
  names: readonly string[],
): Promise<GitScope> {
  const scope = names.includes('.git') ? await repositoryAt(files, folder) : outer;
  if (!names.includes('.gitignore') || scope.levels[0]?.folder === '') return scope;
  const rules = ignoreRules(await textOf(files, childOf(folder, '.gitignore')));
  return { ...scope, levels: [{ folder, rules }, ...scope.levels] };
}

/** By the patterns alone. */
export function isIgnored({ levels }: GitScope, path: string, isFolder: boolean): boolean {
  const name = nameOf(path);
  for (const { folder, rules } of levels) {
    const verdict = rules(relativeTo(folder, path), name, isFolder);
    if (verdict !== undefined) return verdict;
  }
  return false;
}
