import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import {
  between,
  BYTES,
  characterIn,
  code,
  COMMENT,
  DOUBLE,
  ESCAPE,
  lineComment,
  oneLine,
  RAW,
  SINGLE,
  stringIn,
  tagged,
} from './parts/token-rules';

function grammar(): Mode {
  const nested: Mode = mode(COMMENT, () => [blockComment, { match: /\*\//, leave: true }]);
  const blockComment: TokenRule = { match: /\/\*/, enter: nested };
  return code(
    lineComment(/\/\//),
    blockComment,
    tagged(/\b[bc]?r#{0,255}"/, /"#{0,255}/, RAW, (token) => token.replace(/[^#]/g, '')),
    between(/\bb"/, DOUBLE, stringIn('rust', { caveat: BYTES }), ESCAPE),
    between(DOUBLE, DOUBLE, stringIn('rust'), ESCAPE),
    oneLine(/\bb'/, SINGLE, { ...characterIn('rust'), caveat: BYTES }),
    // Any other single quote starts a lifetime or a label.
    oneLine(/'(?=\\|(?:[^\r\n]|[\uD800-\uDBFF][\uDC00-\uDFFF])?')/, SINGLE, characterIn('rust')),
  );
}

export const rust = defineLanguage({
  ids: 'rust',
  files: '.rs',
  content: 'program',
  format: 'rust',
  needsAsciiSpace: true,
  grammar,
});
