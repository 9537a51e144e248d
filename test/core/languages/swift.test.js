import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('Swift', () => {
  pastes('swift', '"\u2038"', '\\(a) "\u00e9"\t\u001b', '\\\\(a) \\"\u00e9\\"\\t\\u{1B}');
  refuses('swift', '"\u2038"', '\ud83d');
  asks('swift', '"\\(a\u2038)"');
  pastes('swift', '"\\(f("\u2038"))"', '"', '\\"');
  pastes('swift', '#"\u2038"#', 'C:\\a "b"', 'C:\\a "b"');
  pastes('swift', '#"\u2038"#', '"#\n', '\\#"#\\#n');
  reads('swift', '#"\\(a)\\#t\u2038"#', '\\(a)\t');
  reads('swift', '#""\u2038"#', '"');
  pastes('swift', '"""\n  a\u2038\n  """', '\n\n"b"', '\n\n  "b"');
  pastes('swift', '"""\r\n  a\u2038\r\n  """', '\nb', '\r\n  b');
  pastesAs('swift', '"""\n\u2038\n  """', 'a', '"""\n  a\n  """');
  pastesAs('swift', '"""\n\u2038"""', 'a', '"""\na\n"""');
  reads('swift', '"""\n  a\\\n   b\u2038\n  """', 'a b');
  asks('swift', 'let a = /"\u2038"/');
  asks('swift', '#/"\u2038"/#');
  pastes('swift', 'a / "\u2038" / b', '"', '\\"');
  asks('swift', '/* /* */ "\u2038" */');
});
