import type { Context } from '../syntax/lexer';
import { mode, type Mode, type TokenRule } from '../syntax/modes';
import { javascriptMode } from './javascript';
import { defineLanguage } from './parts/language';
import { between, COMMENT, ESCAPE, stringIn } from './parts/token-rules';
import { xml } from './xml';

const TEXT: Context = { kind: 'text', label: 'HTML text', format: 'html' };
const TAG: Context = { kind: 'markup', label: 'a tag' };
const ATTRIBUTE: Context = { kind: 'attribute', label: 'an attribute value', format: 'html' };
const UNPARSED: Context = {
  kind: 'raw',
  label: 'a style or data block',
  caveat: 'HTML reads no references there',
};

const anyCase = (word: string): string =>
  word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

/** An attribute value; in an event attribute, the other kind of quote delimits a JavaScript string. */
function valueRules(quote: string, other: string): TokenRule[] {
  const close = new RegExp(quote);
  const string = between(
    new RegExp(other),
    new RegExp(`${other}|(?=${quote})`),
    stringIn('javascript-html'),
    {
      match: new RegExp(`(?!\\\\${quote})${ESCAPE.match.source}`),
    },
  );
  return [
    between(
      new RegExp(`${quote}(?<=\\s${anyCase('on')}[A-Za-z]{1,40}\\s{0,40}=\\s{0,40}${quote})`),
      close,
      ATTRIBUTE,
      string,
    ),
    between(new RegExp(`${quote}(?<==\\s{0,200}${quote})`), close, ATTRIBUTE),
  ];
}

function grammar(): Mode {
  const values = [...valueRules('"', "'"), ...valueRules("'", '"')];
  const tag = (content?: Mode): Mode =>
    mode(TAG, () => [...values, { match: />/, leave: true, enter: content }]);
  const plainTag = tag();
  const endOf = (name: string): TokenRule => ({
    match: new RegExp(`</${anyCase(name)}\\b`),
    leave: 'all',
    enter: plainTag,
  });
  const start = (name: string, condition: string, content: Mode): TokenRule => ({
    match: new RegExp(`<${anyCase(name)}(?=[\\s/>])${condition}`),
    enter: tag(content),
  });
  const dataType = `(?=[^>]{0,1000}\\s${anyCase('type')}\\s{0,40}=(?![\\s"']{0,40}(?:module|(?:text|application)/(?:java|ecma)script)))`;
  return mode(TEXT, () => [
    between(/<!--/, /-->/, COMMENT),
    start(
      'script',
      dataType,
      mode(UNPARSED, () => [endOf('script')]),
    ),
    start('script', '', javascriptMode({ exit: endOf('script') })),
    start(
      'style',
      '',
      mode(UNPARSED, () => [endOf('style')]),
    ),
    { match: /<[A-Za-z/!?]/, enter: plainTag },
  ]);
}

export const html = defineLanguage({
  ids: 'html',
  files: '.html .htm .shtml .hta',
  content: 'page',
  format: 'html',
  firstLine: /^\s*<!DOCTYPE html/i,
  // VS Code files XHTML under HTML, but it is XML.
  refine: ({ path }) => (/\.xht(?:ml)?$/.test(path ?? '') ? xml : undefined),
  grammar,
});
