import { flags } from '../../support/findings';
import { asks, pastes, reads, refuses } from '../../support/places';

describe('Kotlin', () => {
  pastes('kotlin', '"\u2038"', '$a "\u00e9" \'\f', '\\$a \\"\u00e9\\" \'\\u000C');
  pastes('kotlin', "'\u2038'", "'", "\\'");
  refuses('kotlin', "'\u2038'", 'ab');
  pastes('kotlin', '"$a\u2038"', 'b', '\\u0062');
  asks('kotlin', '"$a\u2038b"');
  asks('kotlin', '"${a\u2038}"');
  pastes('kotlin', '"${f { "\u2038" }}"', '"', '\\"');
  pastes('kotlin', '"""\u2038"""', 'C:\\a $5 $b\n"', "C:\\a $5 ${'$'}b\n\"");
  pastes('kotlin', '"""\u2038 """', '"""', '${\'"\'}""');
  reads('kotlin', '"""${\'$\'}a\u2038"""', '$a');
  reads('kotlin', '""""a\u2038""""', '"a"');
  pastes('kotlin', '$$"\u2038"', '$a $$b', '$a \\$$b');
  pastes('kotlin', '$$"""${a}\u2038"""', '$$b', "$${'$'}$b");
  pastes('kotlin', '"""\n  a\u2038\n""".trimIndent()', '\nb', '\n  b');
  pastes('kotlin', '"""\n  |a\u2038\n""".trimMargin()', '\nb', '\n  |b');
  refuses('kotlin', '"""\n  \u2038a\n""".trimIndent()', ' ');
  asks('kotlin', '"""\n  >a\u2038\n""".trimMargin(">")');
  asks('kotlin', '/* /* */ "\u2038" */');
  pastes('kotlin', 'fun `it\'s`() = "\u2038"', "'", "'");
  pastes('kotlin', '"a\n"\u2038"', '"', '\\"');
  flags(
    'kotlin',
    '"""a\u200Bb${\'\u200B\'}"""',
    ['invisible-character \u200B', 'invisible-character \u200B'],
    '"""a${\'\\u200B\'}b${\'\\u200B\'}"""',
  );
});
