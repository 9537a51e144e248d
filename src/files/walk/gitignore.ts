// The patterns of one ignore file, as gitignore(5) describes them. Case counts.
import { literally, wholePath } from './glob';

/** Whether a path, relative to the file's folder, is ignored; undefined if no pattern names it. */
export type IgnoreRules = (path: string, name: string, isFolder: boolean) => boolean | undefined;

const TOKEN = /\\[^]|(?<=^|\/)\*{2,}(?:\/|$)|\*+|\[[!^]?\]?(?:\[:\w+:\]|\\[^]|[^\]\\])*\]|[^]/g;

const CLASSES: Record<string, string> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\0-\\x1F\\x7F',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@[-`{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f',
};

function bracket(token: string): string {
  const [, negation, members = ''] = /^\[([!^]?)(.*)\]$/s.exec(token) ?? [];
  const source = members.replace(/\[:(\w+):\]|\\?([^])/g, (whole, name?: string, char: string = '') =>
    name ? (CLASSES[name] ?? '') : whole === '\\-' ? whole : literally(char),
  );
  return members === '' ? '(?!)' : `(?!/)[${negation ? '^' : ''}${source}]`;
}

const sourceOf = (pattern: string): string =>
  pattern.replace(TOKEN, (token, at: number) => {
    if (token === '\\' || token === '[') return '(?!)';
    if (token.startsWith('\\')) return literally(token.slice(1));
    if (token.startsWith('[')) return bracket(token);
    if (token === '?') return '[^/]';
    if (!token.startsWith('*')) return literally(token);
    if (token.endsWith('/')) return '(?:.*/)?';
    const isWholeEnd =
      token.length > 1 && at + token.length === pattern.length && (pattern[at - 1] ?? '/') === '/';
    return isWholeEnd ? '.+' : '[^/]*';
  });

interface Rule {
  readonly pattern: RegExp;
  /** Whether the pattern is for the path, and not for the name alone. */
  readonly isAnchored: boolean;
  readonly isForFolders: boolean;
  readonly ignores: boolean;
}

function ruleOf(line: string): Rule {
  const pattern = line.replace(/^!|\/$/g, '');
  return {
    pattern: wholePath(sourceOf(pattern.replace(/^\//, ''))),
    isAnchored: pattern.includes('/'),
    isForFolders: line.endsWith('/'),
    ignores: !line.startsWith('!'),
  };
}

export function ignoreRules(text: string): IgnoreRules {
  const rules = text
    .split(/\r?\n/)
    .map((line) => line.replace(/(\\[^])| +$/g, '$1'))
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map(ruleOf);
  // Most paths match nothing, which two patterns tell sooner than many.
  const [anyPath, anyName] = [true, false].map((isAnchored) => {
    const sources = rules
      .filter((rule) => rule.isAnchored === isAnchored)
      .map(({ pattern }) => pattern.source);
    return wholePath(sources.join('|') || '(?!)');
  }) as [RegExp, RegExp];
  return (path, name, isFolder) =>
    anyName.test(name) || anyPath.test(path)
      ? rules.findLast(
          ({ pattern, isAnchored, isForFolders }) =>
            (isFolder || !isForFolders) && pattern.test(isAnchored ? path : name),
        )?.ignores
      : undefined;
}
