// Globs as VS Code reads them: *, **, ?, [a-z], [!a-z] and {a,b}. Nothing else is special, a leading ! included.

export type Matcher = (path: string) => boolean;

const TOKEN = /(?<=^|[/{,])\*\*(?:\/\*\*)*(?:\/|(?=[,}]|$))|\/\*\*(?=[,}]|$)|\*+|\[[!^]?.[^\]]*\]|[^]/g;

export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function sourceOf(glob: string): string {
  let depth = 0;
  return glob.replace(TOKEN, (token, at: number) => {
    if (token === '/**') return '(?:/.*)?';
    if (token.startsWith('**') && token.endsWith('/')) return '(?:.*/)?';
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
    return /(?!)/;
  }
}

/** Whether a path matches any of the globs. */
export function globMatcher(...globs: string[]): Matcher {
  const sources = globs.map((glob) => wholePath(sourceOf(glob.trim().replace(/\/$/, ''))).source);
  const pattern = new RegExp(sources.join('|') || '(?!)', 's');
  return (path) => pattern.test(path);
}
