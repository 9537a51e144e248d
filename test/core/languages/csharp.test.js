import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('C#', () => {
  pastes('csharp', '$"\u2038"', '{x}', '{{x}}');
  pastes('csharp', '@"\u2038"', 'C:\\a "b"', 'C:\\a ""b""');
  pastes('csharp', '$@"{(b ? "x" : "y")} \u2038"', 'C:\\a "b"', 'C:\\a ""b""');
  pastes('csharp', '$"{a:h\'h}{f("\u2038")}"', '{', '{');
  asks('csharp', '$"{a:\u2038}"');
  pastes('csharp', '@"\u2038";\r\n', 'a\r\nb', 'a\r\nb');
  pastesAs('csharp', '@"\u2038";\r\n', 'a\nb', '"a\\nb";\r\n');
  refuses('csharp', '"\u2038"u8', '\uD83D');
  reads('csharp', '#region A "b\n"\u2038c"', 'c');
});

// By the specification of raw string literals: Mono's compiler is older than they are.
describe('raw strings in C#', () => {
  reads('csharp', '"""\u2038a "b" \\n"""', 'a "b" \\n');
  reads('csharp', '"""  \n    <a>\n\n      \u2038<b/>\n    """', '<a>\n\n  <b/>');
  reads('csharp', '"""\r\n  a\r\n  \u2038b\r\n  """', 'a\r\nb');
  reads('csharp', '"""\n a\u2038\n  """', undefined);
  reads('csharp', '$$"""\n  {\u2038{{a}}}\n  """', '{');
  reads('csharp', '$$"""\n  {{{a}}\u2038}\n  b\n  """', '}\nb');
  pastes('csharp', '"""\n  \u2038\n  """', '{\n "a"\n}', '{\n   "a"\n  }');
  pastes('csharp', '"""\r\n  \u2038\r\n  """', 'a\r\nb', 'a\r\n  b');
  pastesAs('csharp', '"""\n  a\u2038\n  """', '"""', '""""\n  a"""\n  """"');
  pastesAs('csharp', '"""a\u2038"""', '\n', '"a\\n"');
  pastesAs('csharp', '"""a\u2038"""', '"', '"a\\""');
  pastes('csharp', '$$"""{{a}} \u2038"""', '{b}', '{b}');
  pastes('csharp', 'a = """\u2038""";', 'C:\\a', 'C:\\a');
  refuses('csharp', '$"""{a} \u2038"""', '}');
});
