import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('C, C++ and Objective-C', () => {
  reads('cpp', 'L"\u2038\\xe9"', '\xE9');
  reads('cpp', 'u"\u2038\\x20AC"', '\u20AC');
  reads('cpp', 'u8"\u2038\\xc3\\xa9"', '\xE9');
  pastes('cpp', '"\\x41\u2038"', 'B', '\\102');
  pastes('c', '"?\u2038"', '?!', '\\?!');
  pastes('c', '_T("\u2038")', '\x85', '\\205');
  pastes('objective-c', '@"\u2038"', '"', '\\"');
  pastes('c', '#include "\u2038"', 'a\\b.h', 'a\\b.h');
  pastes('objective-c', '#import <\u2038>', 'a/b.h', 'a/b.h');
  refuses('c', '#include "\u2038"', '"');
  refuses('c', "'\u2038'", '\xE9');
  pastes('c', "L'\u2038'", '\xE9', '\xE9');
  pastesAs('cpp', 'LR"(\u2038)"', 'f("a")"', 'LR"x(f("a")")x"');
  pastesAs('cpp', 'R"(\\\u2038\n)"', '\t', '"\\\\\\t\\n"');
  reads('c', '"\u2038\\1\\\n1"', undefined);
  asks('c', '// a \\\n"\u2038"');
});
