import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('Python', () => {
  pastes('python', "'\u2038'", '{"a":1}', '{"a":1}');
  pastes('python', 'f"\u2038"', '{x}', '{{x}}');
  pastes('python', 'f"{d["k"]} \u2038"', '{x}', '{{x}}');
  pastes('python', 't"{a:\'>{b}}\u2038"', '}"', '}}\\"');
  pastes('python', 'f"{d["\u2038"]}"', '"', '\\"');
  refuses('python', 'f"{d[\'\u2038\']}"', '\n');
  asks('python', 'f"{a:\u2038}"');
  asks('python', 'f"{a\u2038}"');
  reads('python', 'f"\\N{BULLET}\u2038\\{a}"', '\u2022\\');
  reads('python', 'f"{a"\nif b:\n  c = "\u2038d"', 'd');
  pastes('python', 'r"\u2038"', 'C:\\a', 'C:\\a');
  pastes('python', 'Rf"\u2038{a}"', '\\d{2}', '\\d{{2}}');
  pastesAs('python', 'r"\\d\u2038"', '"', "r'\\d\"'");
  pastesAs('python', 'bR"\u2038"', 'C:\\', 'b"C:\\\\"');
  pastesAs('python', 'r"""\u2038"""', '\r"', '"""\\r\\""""');
  pastes('python', 'b"\u2038"', '\xE9', '\\xc3\\xa9');
  reads('python', 'b"\u2038\\xc3\\xa9\\u00e9"', '\xE9\\u00e9');
  pastes('python', '"""\r\n\u2038."""', '"a"\n"""', '"a"\r\n""\\"');
  reads('python', '"\u2038\\ud83d\\ude00"', undefined);
});
