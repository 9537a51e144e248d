// Where the strings and comments of each programming language start and end.
import type { Context } from './lexer';
import {
  between,
  characterIn,
  CODE,
  code,
  COMMENT,
  ESCAPE,
  LINE_END,
  lineComment,
  oneLine,
  RAW,
  slashComments,
  stringIn,
  tagged,
} from './literals';
import { type Mode, mode, type Rule } from './modes';

const DOUBLE = /"/;
const SINGLE = /'/;
const BRACES_ARE_CODE = 'braces in an interpolated string are code, and have to be doubled';
const BYTES = 'a byte string cannot hold every character';

export const json = (): Mode => code(oneLine(DOUBLE, DOUBLE, stringIn('json')), ...slashComments());

export const java = (): Mode =>
  code(
    ...slashComments(),
    between(
      /"""/,
      /"""/,
      stringIn('java', { label: 'a text block', caveat: 'a text block strips white space from its lines' }),
      ESCAPE,
    ),
    oneLine(DOUBLE, DOUBLE, stringIn('java')),
    oneLine(SINGLE, SINGLE, characterIn('java-char')),
  );

export const c = (): Mode =>
  code(
    ...slashComments(),
    tagged(/\b(?:u8|[uUL])?R"[^\s()\\"]{0,16}\(/, /\)[^\s()\\"]{0,16}"/, RAW, (token) =>
      token.replace(/^\w*"|^\)|[("]$/g, ''),
    ),
    oneLine(DOUBLE, DOUBLE, stringIn('c')),
    // A quote inside a number separates digits.
    oneLine(/'(?<!\b\d[\w.']{0,100}')/, SINGLE, characterIn('c')),
  );

export function csharp(): Mode {
  const verbatim: Context = {
    kind: 'raw',
    label: 'a verbatim string',
    caveat: 'a verbatim string only doubles its quotes',
  };
  const hole: Rule = { match: /\{\{|\{[^{}\r\n]{0,200}\}/ };
  return code(
    ...slashComments(),
    between(/@\$?"/, DOUBLE, verbatim, { match: /""/ }),
    tagged(/"{3,100}/, /"{3,100}/, RAW, (token) => token),
    oneLine(/\$"(?!"")/, DOUBLE, stringIn('csharp', { caveat: BRACES_ARE_CODE }), hole),
    oneLine(DOUBLE, DOUBLE, stringIn('csharp')),
    oneLine(SINGLE, SINGLE, characterIn('csharp')),
  );
}

export const go = (): Mode =>
  code(
    ...slashComments(),
    between(/`/, /`/, RAW),
    oneLine(DOUBLE, DOUBLE, stringIn('go')),
    oneLine(SINGLE, SINGLE, characterIn('go')),
  );

export function rust(): Mode {
  const nested: Mode = mode(COMMENT, () => [blockComment, { match: /\*\//, leave: true }]);
  const blockComment: Rule = { match: /\/\*/, enter: nested };
  return code(
    lineComment(/\/\//),
    blockComment,
    tagged(/\b[bc]?r#{0,255}"/, /"#{0,255}/, RAW, (token) => token.replace(/[^#]/g, '')),
    between(/\bb"/, DOUBLE, stringIn('rust', { caveat: BYTES }), ESCAPE),
    between(DOUBLE, DOUBLE, stringIn('rust'), ESCAPE),
    // Any other single quote starts a lifetime or a label.
    oneLine(/'(?=\\|(?:[^\r\n]|[\uD800-\uDBFF][\uDC00-\uDFFF])?')/, SINGLE, characterIn('rust')),
  );
}

export function python(): Mode {
  const prefixes: [string, Context][] = [
    ['\\b(?:[rR][bBfFtT]?|[bBfFtT][rR])', RAW],
    ['\\b[fFtT]', stringIn('python', { label: 'an f-string', caveat: BRACES_ARE_CODE })],
    ['\\b[bB]', stringIn('python', { label: 'a bytes literal', caveat: BYTES })],
    ['', stringIn('python')],
  ];
  const literals = prefixes.flatMap(([prefix, context]) =>
    ['"""', "'''", '"', "'"].map((quote) =>
      between(
        new RegExp(prefix + quote),
        new RegExp(quote),
        context,
        ESCAPE,
        ...(quote.length === 1 ? [LINE_END] : []),
      ),
    ),
  );
  return code(lineComment(/#/), ...literals);
}

export function php(): Mode {
  const exit: Rule = { match: /\?>/, leave: 'all' };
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

export function properties(): Mode {
  const value = mode(stringIn('properties', { label: 'a value' }), () => [ESCAPE, LINE_END]);
  const separator: Rule = {
    match: /[ \t\f]{0,200}[=:][ \t\f]{0,200}|[ \t\f]{1,200}/,
    leave: true,
    enter: value,
  };
  const key = mode(
    { ...CODE, label: 'a key', format: 'properties', caveat: 'a key must also escape spaces, "=" and ":"' },
    () => [ESCAPE, LINE_END, separator],
  );
  return code(
    lineComment(/[#!]/),
    { match: /[=:][ \t\f]{0,200}/, enter: value },
    { match: /(?=[^ \t\f\r\n])/, enter: key },
  );
}
