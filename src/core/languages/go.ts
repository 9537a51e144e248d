import type { Mode } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import {
  between,
  characterIn,
  code,
  DOUBLE,
  oneLine,
  RAW,
  SINGLE,
  slashComments,
  stringIn,
} from './parts/token-rules';

const grammar = (): Mode =>
  code(
    ...slashComments(),
    between(/`/, /`/, RAW),
    oneLine(DOUBLE, DOUBLE, stringIn('go')),
    oneLine(SINGLE, SINGLE, characterIn('go')),
  );

export const go = defineLanguage({
  ids: 'go',
  files: '.go',
  content: 'program',
  format: 'go',
  needsAsciiSpace: true,
  grammar,
});
