import { flags } from '../../support/findings';
import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('Ruby', () => {
  pastes('ruby', '"\u2038"', "#{a} #b '\u00e9' \"\n", "\\#{a} #b '\u00e9' \\\"\\n");
  pastesAs('ruby', '"#\u2038"', '{a}', '"\\#{a}"');
  pastes('ruby', "'\u2038'", '"it\'s" #{a}', '"it\\\'s" #{a}');
  pastesAs('ruby', "'a\u2038'", '\r\n', '"a\\r\\n"');
  pastesAs('ruby', ":'a\u2038'", '\r', ':"a\\r"');
  pastes('ruby', '"#@a\u2038"', 'b', '\\x62');
  asks('ruby', '"#{a\u2038}"');
  asks('ruby', '"#@a\u2038b"');
  pastes('ruby', '"#{h["\u2038"]}"', '"', '\\"');
  pastes('ruby', '%q(\u2038)', 'f(x) :)', 'f(x) :\\)');
  pastes('ruby', '%(f(#{a}\u2038))', ')', '\\)');
  pastes('ruby', '%w[a \u2038]', 'b c', 'b\\ c');
  pastes('ruby', '/\u2038/', 'a.b/c', 'a\\.b\\/c');
  pastes('ruby', '/[\u2038]/', 'a-z', 'a\\-z');
  pastes('ruby', '/a\u2038/x', 'b #', 'b\\ \\#');
  reads('ruby', '/^www\\.\u2038/', 'www.');
  asks('ruby', '/(?x)a\u2038/');
  pastes('ruby', 'a = b / c; "\u2038" / 2', '"', '\\"');
  pastes('ruby', 'a.size/2 + "\u2038/"', '.', '.');
  pastes('ruby', 'puts /\u2038a/', '.', '\\.');
  pastes('ruby', 'a % (b) + "\u2038"', ')', ')');
  pastes('ruby', 'x = ?"; $\'; :/; "\u2038"', '"', '\\"');
  pastes('ruby', 'a ? "\u2038":"b"', '"', '\\"');
  pastes('ruby', 'def /(a) = "\u2038/"', '.', '.');
  asks('ruby', 'list <<ITEM\n\u2038');
  asks('ruby', '=begin\n"\u2038"\n=end');
  asks('ruby', '# "\u2038"');
  reads('ruby', 'a\n__END__\n"\u2038', '\n"');
  pastes('ruby', '<<~A\n  a\u2038\nA\n', '\nb\n\n"c"', '\n  b\n\n  "c"');
  pastes('ruby', '<<~A\r\n  a\u2038\r\nA\r\n', '\nb', '\r\n  b');
  pastes('ruby', '<<~A\n  \u2038a\nA\n', ' ', '\\ ');
  pastes('ruby', '<<A\n\u2038\nA\n', 'A', '\\x41');
  refuses('ruby', "<<'A'\n\u2038\nA\n", 'A');
  pastes('ruby', "<<'A'\n\u2038\nA\n", '\\n#{a}', '\\n#{a}');
  pastes('ruby', 'f(<<A, "\u2038")\n"\nA\n', '"', '\\"');
  reads('ruby', 'f(<<A, <<-B)\na\nA\nb\u2038\n B\n', 'b\n');
  reads('ruby', '<<A\n\u2038 A\nA', ' A\n');
  reads('ruby', '"#{f(<<A\n}\u2038\nA\n)}"', '}\n');
  pastes('ruby', '<<~A\n  a#{b}\n\u2038\nA\n', 'c', '  c');
  asks('ruby', '<<~A\n\ta\u2038\n  b\nA\n');
  asks('ruby', '<<~A\n  a\\\n  b\u2038\nA\n');
  pastes({ fileName: 'Gemfile' }, "gem '\u2038'", "'", "\\'");
  pastes({ fileName: 'Rakefile' }, "gem '\u2038'", "'", "\\'");
  pastes({ fileName: 'a.gemspec' }, "gem '\u2038'", "'", "\\'");
  asks('ruby', '<<~A\n  \n  a\u2038\n    b\nA\n');
  flags(
    'ruby',
    '"#@a\u200Bb c\u200Bd"',
    ['invisible-character \u200B', 'invisible-character \u200B'],
    '"#@a\u200Bb c\\u200Bd"',
  );
  flags('ruby', 'a = ?\u200B', 'invisible-character \u200B');
});
