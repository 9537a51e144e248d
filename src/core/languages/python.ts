import type { Context } from '../syntax/lexer';
import type { Mode } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import {
  between,
  BRACES_ARE_CODE,
  BYTES,
  code,
  ESCAPE,
  LINE_END,
  lineComment,
  RAW,
  stringIn,
} from './parts/token-rules';

function grammar(): Mode {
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

export const python = defineLanguage({
  ids: 'python',
  files: '.py .pyw .pyi .gyp .gypi sconstruct sconscript',
  content: 'program',
  format: 'python',
  firstLine: /^#!.*\bpython/,
  needsAsciiSpace: true,
  grammar,
});
