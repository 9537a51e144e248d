import { asks, pastes, pastesAs, reads, refuses } from '../../support/places';

describe('Java', () => {
  pastes('java', '"\u2038"', "C:\\users it's", "C:\\\\users it's");
  pastes('java', "'\u2038'", "'", "\\'");
  refuses('java', "'\u2038'", '\u{1F600}');
  refuses('java', "'a\u2038'", 'b');
  reads('java', '"""\n    a  \n\n     \u2038b \\\n    c\n    """', 'a\n\n b c\n');
  pastes('java', '"""\n    \u2038\n    """', '{\n  "a": 1 \n}', '{\n      "a": 1\\s\n    }');
  pastes('java', '"""\r\n  a\u2038\r\n  """', '\nb', '\r\n  b');
  pastes('java', '"""\n  \u2038a"""', ' ', '\\s');
  pastesAs('java', '"""\n  a\n\u2038\n  b"""', 'c', '"""\n  a\n  c\n  b"""');
  pastes('java', '"""\u2038"""', 'a', '\na');
  asks('java', '"""a\u2038"""');
});
