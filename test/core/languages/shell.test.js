import assert from 'node:assert/strict';
import { check, fixAll } from '../../../src/core';
import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';
import { shown } from '../../support/text';

const sh = 'shellscript';

describe('the shell', () => {
  pastes(sh, 'curl -d "\u2038"', '{"a":"$HOME"}', '{\\"a\\":\\"\\$HOME\\"}');
  pastes(sh, "echo '\u2038'", 'it\'s "$a"', "it'\\''s \"$a\"");
  pastes(sh, "echo $'\u2038'", "'\n\x01", "\\'\\n\\x01");
  pastes(sh, 'echo \u2038', 'a/b.txt', 'a/b.txt');
  pastes(sh, 'echo \u2038\r\n', 'a b', "'a b'");
  pastes(sh, 'echo in\u2038', 'to', 'to');
  pastes(sh, 'A=\u2038', '*', "'*'");
  pastesAs(sh, 'export A=b\u2038 C=d', ' ', "export A='b ' C=d");
  pastesAs(sh, 'ls ~/a\u2038*.txt', ' b', "ls ~/'a b'*.txt");
  pastes(sh, 'echo "$a\u2038"', 'b', '""b');
  pastes(sh, 'echo "$(f "$(g \'\u2038\')")"', '"$', '"$');
  pastes(sh, 'a=`f "\u2038"`', '$', '\\\\$');
  pastes(sh, 'echo $((1 << 2)) a#b "\u2038"', '$', '\\$');
  pastes(sh, "a=$(cat <<E\n) ' \u2038\nE\n)", '$"', '\\$"');
  pastes(sh, 'cat <<\'E\'\r\na\r\nE\r\necho "\u2038"', '$', '\\$');
  pastes(sh, 'cat <<-E\n\ta\u2038\n\tE', '\nb', '\n\tb');
  refuses(sh, "cat <<'E'\na\u2038\nE", '\nE');
  refuses(sh, "echo '\u2038'", '\0');
  reads(sh, 'cat <<E\na\\\nE\nb\u2038\nE\n', 'aE\nb\n');
  reads(sh, "echo 'a'\\''\u2038b'", "a'b");
  reads(sh, 'echo "a $b \u2038c${d}"', ' c');
  for (const source of [
    '\u2038',
    'ec\u2038ho a',
    'a | \u2038',
    'if \u2038',
    'f() {\u2038\n}',
    'case $a in\u2038',
    'for a\u2038 in b',
    '[[ a ]\u2038]',
    'a=`b\u2038`',
    "# it's \u2038",
    'echo "$a\u2038b"',
    'echo ${a:-\u2038}',
    '[[ a =~ b\u2038 ]]',
    'echo {a,b\u2038,"c"}',
  ])
    asks(sh, source);

  it('keeps the values of words through Fix All, and mends comments', () =>
    assert.equal(
      fixAll("cut -d\x01 -d'\x01' \"\x01\" a\u200Bb $'\x01' # a\u200Bb", { languageId: sh }),
      "cut -d\x01 -d'\x01' \"\x01\" a\u200Bb $'\\x01' # ab",
    ));
  for (const text of ['cut -d \x01', 'case $a in\n  b\u200Bc) ;;\nesac', 'a=(\n  b\vc\n)'])
    it(`leaves ${shown(text)} through Fix All`, () => assert.equal(fixAll(text, { languageId: sh }), text));
  it('raises no alarm for colours', () =>
    assert.deepEqual(check('echo "\x1B[31ma"', { languageId: sh }), []));
});
