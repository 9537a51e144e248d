// Absolute paths with forward slashes. Only a root, such as "/" or "C:/", ends in one.

export const childOf = (folder: string, name: string): string =>
  folder.endsWith('/') ? folder + name : `${folder}/${name}`;

/** A root is its own parent. */
export function parentOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return path.slice(0, slash === path.indexOf('/') ? slash + 1 : slash);
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(childOf(folder, ''));

/** For a path within the folder. */
export const relativeTo = (folder: string, path: string): string =>
  path.slice(folder.length + (folder.endsWith('/') ? 0 : 1));

/** The path and the folders above it, the nearest first. */
export function upFrom(path: string): string[] {
  const parent = parentOf(path);
  return parent === path ? [path] : [path, ...upFrom(parent)];
}
