import type { Mode } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import {
  between,
  characterIn,
  code,
  DOUBLE,
  ESCAPE,
  oneLine,
  SINGLE,
  slashComments,
  stringIn,
} from './parts/token-rules';

const grammar = (): Mode =>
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

export const java = defineLanguage({
  ids: 'java',
  files: '.java .jav',
  content: 'program',
  format: 'java',
  hasSurrogateEscapes: true,
  needsAsciiSpace: true,
  grammar,
});
