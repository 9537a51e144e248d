import { asks, pastes, pastesAs, reads } from '../../support/places';

describe('Dart', () => {
  pastes('dart', "'\u2038'", '$a "it\'s"\u0000', '\\$a "it\\\'s"\\x00');
  pastes('dart', '"\u2038"', '"it\'s"', '\\"it\'s\\"');
  pastes('dart', "'$a\u2038'", 'b', '\\x62');
  asks('dart', "'$a\u2038b'");
  pastes('dart', "'${m['\u2038']}'", "'", "\\'");
  pastes('dart', "r'\u2038'", 'C:\\a$', 'C:\\a$');
  pastesAs('dart', "r'\\\u2038'", "'", 'r"\\\'"');
  pastesAs('dart', "r'\\\u2038'", '\n', "'\\\\\\n'");
  pastes('dart', "'''\u2038 '''", "it's\na", "it's\na");
  pastes('dart', "'''\u2038'''", '\na', '\\na');
  reads('dart', "''' \na\u2038\r\n'''", 'a\n');
  asks('dart', "/* /* */ '\u2038' */");
});
