import { flags } from '../../support/findings';
import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('PowerShell', () => {
  pastes('powershell', '"\u2038"', '$a \u201cb\u201d C:\\`\n', '`$a `\u201cb`\u201d C:\\```n');
  pastes('powershell', "'\u2038'", 'it\u2019s "$a"', 'it\u2019\u2019s "$a"');
  reads('powershell', '\u201ca\u2038"', 'a');
  reads('powershell', "\u2018a'\u2019\u2038'", 'a\u2019');
  pastesAs('powershell', "'$a\u2038'", '\u0000', '"`$a`0"');
  pastes('powershell', '"$a\u2038"', 'file', '$()file');
  pastes('powershell', '"$a\u2038"', ':b', '`:b');
  asks('powershell', '"$env:a\u2038b"');
  asks('powershell', '"$(a\u2038)"');
  pastes('powershell', '"$(f ("\u2038"))"', '($a)', '(`$a)');
  pastesAs('powershell', '"$(f "a\u2038")"', '"b"', '"$(f \'a"b"\')"');
  refuses('powershell', '"$(f \'\u2038\')"', ':)');
  flags('powershell', 'cd cafe\u0301 "a\u200Bb"', ['not-nfc e\u0301', 'invisible-character \u200B']);
  pastes('powershell', '@"\n\u2038\n"@', '"a"\n$b', '"a"\n`$b');
  pastes('powershell', '@"\na\u2038\n"@', '\n"@', '\n`"@');
  pastes('powershell', "@'\r\n\u2038\r\n'@", "'a'\r\n$b", "'a'\r\n$b");
  pastesAs('powershell', "@'\n\u2038\n'@", "'@", '@"\n\'@\n"@');
  pastesAs('powershell', "@'\n\u2038'@", 'a', "@'\na\n'@");
  asks('powershell', '<# "\u2038" #>');
  asks('powershell', 'a # "\u2038"');
  pastes('powershell', 'curl http://a/#b "\u2038"', '"', '`"');
  pastes('powershell', 'echo `" "\u2038"', '"', '`"');
});
