import { mode, type Mode, type TokenRule } from '../../syntax/modes';
import { defineLanguage } from '../parts/language';
import {
  between,
  characterIn,
  code,
  COMMENT,
  DOUBLE,
  ESCAPE,
  lineComment,
  oneLine,
  SINGLE,
  stringIn,
} from '../parts/token-rules';
import { character, RAW_STRING, string } from './literals';

function grammar(): Mode {
  const nested: Mode = mode(COMMENT, () => [blockComment, { match: /\*\//, leave: true }]);
  const blockComment: TokenRule = { match: /\/\*/, enter: nested };
  const raw = mode({ kind: 'raw', label: 'a raw string', literal: RAW_STRING }, () => [
    {
      match: /"/,
      decide: ({ text, at, tag = '' }) =>
        text.startsWith(tag, at + 1) ? { leave: true, length: 1 + tag.length } : {},
    },
  ]);
  return code(
    lineComment(/\/\//),
    blockComment,
    { match: /\b[bc]?r#{0,255}"/, tag: (token) => token.replace(/[^#]/g, ''), enter: raw },
    between(/\bb"/, DOUBLE, { kind: 'string', label: 'a byte string', literal: string('b') }, ESCAPE),
    between(/\bc"/, DOUBLE, { kind: 'string', label: 'a C string', literal: string('c') }, ESCAPE),
    between(DOUBLE, DOUBLE, stringIn('rust', { literal: string('') }), ESCAPE),
    oneLine(/\bb'/, SINGLE, { kind: 'character', label: 'a byte literal', literal: character('b') }),
    // Any other single quote starts a lifetime or a label.
    oneLine(/'(?=\\|(?:[^\r\n]|[\uD800-\uDBFF][\uDC00-\uDFFF])?')/, SINGLE, {
      ...characterIn('rust'),
      literal: character(''),
    }),
  );
}

export const rust = defineLanguage({
  ids: 'rust',
  files: '.rs',
  content: 'program',
  format: 'rust',
  needsAsciiSpace: true,
  hasStrictEscapes: true,
  comment: ['//'],
  grammar,
});
