// Globs as VS Code reads them: *, **, ?, [a-z], [!a-z] and {a,b}. Nothing else is special, a leading ! included.

export type Matcher = (path: string) => boolean;

const TOKEN = /(?<=^|[/{,])\*\*(?:\/\*\*)*(?:\/|(?=[,}]|$))|\/\*\*(?=[,}]|$)|\*+|\[[!^]?.[^\]]*\]|[^]/g;

const FOLDERS = '(?:.*/)?';
const NOTHING = /^(?!)/;

export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function sourceOf(glob: string): string {
  let depth = 0;
  return glob.replace(TOKEN, (token, at: number) => {
    if (token === '/**') return '(?:/.*)?';
    if (token.startsWith('**') && token.endsWith('/')) return FOLDERS;
    if (
      /^(?:\*\*\/)*\*\*$/.test(token) &&
      /^(?:[/{,]\*\*|\*\*)(?:[/,}]|$)/.test(glob.slice(Math.max(0, at - 1)))
    )
      return '.*';
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.length > 1) {
      const [, negation, members = ''] = /^\[([!^]?)(.*)\]$/s.exec(token) ?? [];
      return `[${negation ? '^/' : ''}${literally(members)}]`;
    }
    if (token === '{') return (depth++, '(?:');
    if (depth > 0 && token === '}') return (depth--, ')');
    return depth > 0 && token === ',' ? '|' : literally(token);
  });
}

/** A pattern for the whole of a path. One that is malformed matches nothing. */
export function wholePath(source: string): RegExp {
  try {
    return new RegExp(`^(?:${source})$`, 's');
  } catch {
    return NOTHING;
  }
}

/** Whether a path matches any of the globs. */
export function globMatcher(...globs: string[]): Matcher {
  const sources = globs
    .map((glob) => sourceOf(glob.trim().replace(/\/$/, '')))
    .filter((source) => wholePath(source) !== NOTHING);
  // Most globs start with "**/", and share one search for where the rest may start.
  const anywhere = sources.flatMap((source) =>
    source.startsWith(FOLDERS) ? source.slice(FOLDERS.length) : [],
  );
  const anchored = sources.filter((source) => !source.startsWith(FOLDERS));
  const atStart = anchored.length > 0 ? wholePath(anchored.join('|')) : undefined;
  const atEnd = anywhere.length > 0 ? new RegExp(`(?:^|/)(?:${anywhere.join('|')})$`, 's') : undefined;
  return (path) => atStart?.test(path) === true || atEnd?.test(path) === true;
}
