import type { Context } from '../syntax/lexer';
import type { Mode, TokenRule } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import {
  between,
  BRACES_ARE_CODE,
  characterIn,
  code,
  DOUBLE,
  oneLine,
  RAW,
  SINGLE,
  slashComments,
  stringIn,
  tagged,
} from './parts/token-rules';

function grammar(): Mode {
  const verbatim: Context = {
    kind: 'raw',
    label: 'a verbatim string',
    caveat: 'a verbatim string only doubles its quotes',
  };
  const hole: TokenRule = { match: /\{\{|\{[^{}\r\n]{0,200}\}/ };
  return code(
    ...slashComments(),
    between(/@\$?"/, DOUBLE, verbatim, { match: /""/ }),
    tagged(/"{3,100}/, /"{3,100}/, RAW, (token) => token),
    oneLine(/\$"(?!"")/, DOUBLE, stringIn('csharp', { caveat: BRACES_ARE_CODE }), hole),
    oneLine(DOUBLE, DOUBLE, stringIn('csharp')),
    oneLine(SINGLE, SINGLE, characterIn('csharp')),
  );
}

export const csharp = defineLanguage({
  ids: 'csharp',
  files: '.cs .csx .cake',
  content: 'program',
  format: 'csharp',
  hasSurrogateEscapes: true,
  grammar,
});
