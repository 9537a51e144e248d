import type { Context } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import {
  between,
  code,
  COMMENT,
  DOUBLE,
  ESCAPE,
  lineComment,
  SINGLE,
  stringIn,
  tagged,
} from './parts/token-rules';

function grammar(): Mode {
  const exit: TokenRule = { match: /\?>/, leave: 'all' };
  const heredoc: Context = { kind: 'raw', label: 'a heredoc', caveat: 'a heredoc has rules of its own' };
  const script = code(
    exit,
    lineComment(/\/\/|#(?!\[)/, exit),
    between(/\/\*/, /\*\//, COMMENT),
    tagged(/<<<[ \t]{0,100}["']?\w{1,100}["']?/, /(?<=[\r\n][ \t]{0,200})\b\w{1,100}/, heredoc, (token) =>
      token.replace(/\W/g, ''),
    ),
    between(DOUBLE, DOUBLE, stringIn('php'), ESCAPE, { match: /\{\$[^{}\r\n]{0,200}\}/ }),
    between(SINGLE, SINGLE, stringIn('php', { options: { quote: 'single' } }), ESCAPE),
  );
  return mode({ kind: 'prose', label: 'the page around the PHP code' }, () => [
    { match: /<\?(?!xml)/, enter: script },
  ]);
}

export const php = defineLanguage({
  ids: 'php',
  files: '.php .php4 .php5 .phtml .ctp',
  content: 'program',
  format: 'php',
  firstLine: /^#!.*\bphp\b|^<\?php\b/,
  grammar,
});
