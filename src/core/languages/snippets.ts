// The snippet files of VS Code: JSON in which each string of a "body" is in the syntax of snippets.
import type { Reading } from '../formats/parts/format';
import type { Context } from '../syntax/lexer';
import { mode, type Mode, modeSyntax, type TokenRule } from '../syntax/modes';
import { json, JSON_STRING, jsonMode } from './json';
import { defineLanguage } from './parts/language';
import { between, CODE, DOUBLE, ESCAPE, oneLine, slashComments, stringIn } from './parts/token-rules';

const ESCAPED = /[$}\\]/;

const reading: Reading = {
  lead: '\\',
  read: (text, at) =>
    ESCAPED.test(text.charAt(at + 1)) ? { end: at + 2, value: text.charAt(at + 1) } : undefined,
};

const textIn = (label: string, unsafe: RegExp): Context => ({
  kind: 'string',
  label,
  literal: {
    reading,
    unsafe,
    escape: (char) => (ESCAPED.test(char) ? `\\${char}` : undefined),
    holes: /\$(?:\d+|[A-Za-z_]\w*)/g,
    isBare: true,
    keepsCr: true,
  },
});

function bodyMode(): Mode {
  const transform: Mode = mode(CODE, () => [ESCAPE, { match: /\{/, enter: transform }, close]);
  const close: TokenRule = { match: /\}/, leave: true };
  const placeholder: Mode = mode(textIn('a placeholder', /[$}\\]/gu), () => [...rules, close]);
  const rules: TokenRule[] = [
    ESCAPE,
    { match: /\$\{\w{1,100}:/, enter: placeholder },
    between(/\$\{\d{1,20}\|/, /\|\}/, CODE, ESCAPE),
    { match: /\$\{\w{1,100}(?=[/}])/, enter: transform },
  ];
  return mode(textIn('a snippet', /[$\\]/gu), () => rules);
}

function grammar(): Mode {
  const line = stringIn('json', { literal: { ...JSON_STRING, inner: modeSyntax(bodyMode()) } });
  const afterKey = (token: string): RegExp => new RegExp(`${token}(?<="body"\\s{0,40}:\\s{0,200}${token})`);
  return mode(CODE, () => [
    oneLine(afterKey('"'), DOUBLE, line),
    between(afterKey('\\['), /[\]}]/, CODE, oneLine(DOUBLE, DOUBLE, line), ...slashComments()),
    ...jsonMode().rules(),
  ]);
}

export const snippets = defineLanguage({
  ...json,
  ids: 'snippets',
  files: '.code-snippets',
  refine: undefined,
  grammar,
});
