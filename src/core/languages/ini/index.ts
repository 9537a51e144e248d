// INI and the like: a value is the rest of its line, and a backslash is no escape.
import type { Context, LiteralKind } from '../../syntax/lexer';
import { type Decision, mode, type Mode, type Sight } from '../../syntax/modes';
import { dotenv } from '../dotenv';
import { defineLanguage, type Language } from '../parts/language';
import { between, DOUBLE } from '../parts/token-rules';
import { ASSIGNMENT, entries, VALUE_END } from './entries';
import { gitconfig } from './gitconfig';
import { npmrc } from './npmrc';

const DIFFER = 'the programs that read such files differ on';

function caveatFor(content: string): string | undefined {
  if (/(?:^|\s)[;#]/.test(content)) return `${DIFFER} whether a comment may follow a value`;
  return /^['"]/.test(content) ? `${DIFFER} quotes` : undefined;
}

const BARE: LiteralKind = {
  isBare: true,
  unsafe: /[\n\0]/gu,
  accepts: (value) => !/^[\s\x1C-\x1F\x85]|[\s\x1C-\x1F\x85]$/.test(value),
  limit: 'cannot start or end with white space',
  at: ({ content }) => ({ caveat: caveatFor(content) }),
};

/** Whether or not the quotes are taken off, what is between them stays. */
const QUOTED: LiteralKind = { unsafe: /["\n\0]/gu };

function grammar(): Mode {
  const value = (literal: LiteralKind): Context => ({ kind: 'string', label: 'a value', literal });
  const whole = '"[^"\\r\\n]{0,4000}"[ \\t]{0,100}(?:[\\r\\n;#]|$)';
  const noteLongValue = ({ lookFar }: Sight): Decision => (lookFar?.(), { declines: true });
  return entries(
    { match: new RegExp(`${ASSIGNMENT.source}"[^"\\r\\n]{2000}`), decide: noteLongValue },
    { match: new RegExp(`${ASSIGNMENT.source}(?!${whole})`), enter: mode(value(BARE), () => [VALUE_END]) },
    between(new RegExp(`(?=")(?<=${ASSIGNMENT.source})"`), DOUBLE, value(QUOTED)),
  );
}

/** VS Code has one id for all of these. */
function refine({ path = '' }: { path?: string }): Language | undefined {
  if (/(?:^|[/.])npmrc$/.test(path)) return npmrc;
  if (/(?:^|[/.])(?:gitconfig(?:[.-][^/]*)?|gitmodules|git\/config)$/.test(path)) return gitconfig;
  return /\.env$|(?:^|\/)\.env[.-][^/]*$/.test(path) ? dotenv : undefined;
}

export const ini = defineLanguage({
  ids: 'ini editorconfig',
  files: '.ini .conf .cfg .cnf .editorconfig',
  content: 'data',
  hasTerminalSequences: true,
  refine,
  bareText: 'values',
  comment: ['#'],
  grammar,
});

/** Of those that share an id, the last is the one that it stands for. */
export const INI_FAMILY: readonly Language[] = [gitconfig, npmrc, ini];
