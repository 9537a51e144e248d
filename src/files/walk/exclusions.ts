// The settings that exclude files. Paths are relative to the workspace folder.
import { asList, asRecord, type Settings } from '../settings';
import { globMatcher, type Matcher } from './glob';

/** Whether `escapade.exclude`, with this value, excludes a path or a folder above it. */
export function excludeMatcher(globs: unknown): Matcher {
  return globMatcher(
    ...asList(globs)
      .filter((glob) => typeof glob === 'string')
      .map((glob) => glob.trim().replace(/^\.?\/|\/(?:\*\*)?$/g, ''))
      .filter((glob) => glob !== '')
      .map((glob) => `${glob}/**`),
  );
}

/** Whether an entry is hidden, given the names of the entries beside it. */
export type Hiding = (path: string, siblings: readonly string[]) => boolean;

/** `files.exclude` and `search.exclude`, as the Search view reads them. */
export function searchExclusion(settings: Settings): Hiding {
  const entries = Object.entries({
    ...asRecord(settings('files.exclude')),
    ...asRecord(settings('search.exclude')),
  }).map(([glob, value]) => ({ glob: glob.replace(/^\.\//, ''), value, when: asRecord(value).when }));
  const always = globMatcher(
    ...entries.filter(({ value, when }) => value && typeof when !== 'string').map(({ glob }) => glob),
  );
  const conditional = entries.flatMap(({ glob, when }) =>
    typeof when === 'string' ? { matches: globMatcher(glob), when } : [],
  );
  const stem = (path: string): string => path.replace(/^.*\/|\.[^./]*$/gs, '');
  return (path, siblings) =>
    always(path) ||
    conditional.some(
      ({ matches, when }) =>
        matches(path) && siblings.includes(when.replace('$(basename)', () => stem(path))),
    );
}
