// The language id that VS Code would give a file. It tells that only of an open document.
import { BUILT_IN } from './language-ids.generated';
import { nameOf } from './paths';
import { asRecord } from './settings';
import { globMatcher } from './walk/glob';

/** An entry of `contributes.languages` in an extension's manifest. */
export interface Contribution {
  readonly id: string;
  readonly extensions?: readonly string[];
  readonly filenames?: readonly string[];
  readonly filenamePatterns?: readonly string[];
  readonly firstLine?: string;
}

/** `head` gives the start of the file's text. */
export type LanguageIdOf = (path: string, head: () => string) => string;

/** The longest glob that matches, and of those the last. One with no slash is for the name alone. */
function byGlob(globs: [glob: string, id: string][]): (path: string, name: string) => string | undefined {
  const sorted = globs
    .map(([glob, id]) => ({ glob: glob.toLowerCase(), id }))
    .sort((a, b) => a.glob.length - b.glob.length);
  const [anyPath, anyName] = [true, false].map((isPath) =>
    globMatcher(...sorted.map(({ glob }) => glob).filter((glob) => glob.includes('/') === isPath)),
  );
  const each = sorted.map(({ glob, id }) => ({ id, isPath: glob.includes('/'), matches: globMatcher(glob) }));
  return (path, name) =>
    anyName?.(name) || anyPath?.(path)
      ? each.findLast(({ isPath, matches }) => matches(isPath ? path : name))?.id
      : undefined;
}

function patternOf(source: string): RegExp[] {
  try {
    return [new RegExp(source.startsWith('^') ? source : `^${source}`)];
  } catch {
    return [];
  }
}

/** The user's associations come first; then a whole name, a pattern, the longest ending, and the first line. */
export function languageIds(associations: unknown, contributed: readonly Contribution[]): LanguageIdOf {
  const languages: Contribution[] = [...BUILT_IN(), ...contributed];
  const listed = (field: 'extensions' | 'filenames' | 'filenamePatterns'): [string, string][] =>
    languages.flatMap(
      (language) => language[field]?.map((key): [string, string] => [key.toLowerCase(), language.id]) ?? [],
    );
  const chosen = Object.entries(asRecord(associations)).flatMap(([glob, id]): [string, string][] =>
    typeof id === 'string' ? [[glob.toLowerCase(), id]] : [],
  );
  const [chosenName, chosenGlob] = [new Map(chosen), byGlob(chosen)];
  const [byName, byEnding] = [new Map(listed('filenames')), new Map(listed('extensions'))];
  const byPattern = byGlob(listed('filenamePatterns'));
  const firstLines = languages.flatMap(({ id, firstLine }) =>
    firstLine ? patternOf(firstLine).map((pattern) => ({ id, pattern })) : [],
  );
  return (givenPath, head) => {
    const path = givenPath.toLowerCase();
    const name = nameOf(path);
    let id = chosenName.get(name) ?? chosenGlob(path, name) ?? byName.get(name) ?? byPattern(path, name);
    for (let dot = name.indexOf('.'); !id && dot >= 0; dot = name.indexOf('.', dot + 1))
      id = byEnding.get(name.slice(dot));
    if (id) return id;
    const [line = ''] = head().split(/[\r\n]/, 1);
    return firstLines.findLast(({ pattern }) => pattern.test(line))?.id ?? 'plaintext';
  };
}

export const isBuiltInId = (id: string): boolean => BUILT_IN().some((language) => language.id === id);

/** Whether a built-in language has this ending or this whole name. */
export const isBuiltIn = (name: string): boolean =>
  BUILT_IN().some(({ extensions = [], filenames = [] }) =>
    [extensions, filenames].flat().some((each) => each.toLowerCase() === name),
  );
