import type { Mode } from '../syntax/modes';
import { defineLanguage } from './parts/language';
import {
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

const grammar = (): Mode =>
  code(
    ...slashComments(),
    tagged(/\b(?:u8|[uUL])?R"[^\s()\\"]{0,16}\(/, /\)[^\s()\\"]{0,16}"/, RAW, (token) =>
      token.replace(/^\w*"|^\)|[("]$/g, ''),
    ),
    oneLine(DOUBLE, DOUBLE, stringIn('c')),
    // A quote inside a number separates digits.
    oneLine(/'(?<!\b\d[\w.']{0,100}')/, SINGLE, characterIn('c')),
  );

export const c = defineLanguage({
  ids: 'c cpp cuda-cpp objective-c objective-cpp',
  files: '.c .h .cpp .cc .cxx .c++ .hpp .hh .hxx .h++ .inl .ipp .ino .cu .cuh .mm',
  content: 'program',
  format: 'c',
  needsAsciiSpace: true,
  grammar,
});
