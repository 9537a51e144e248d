import { parse } from 'smol-toml';
import { eachWith, readsBack } from './pasting';

const mayRefuse = /\p{Cs}/u;

describe('smol-toml reads back', () => {
  readsBack('the four kinds of string', 'toml', {
    samples: [
      'k = "\u27E6a\\"\\u00e9\u27E7" # c',
      "k = '\u27E6a\\\"\u27E7'",
      'k = """\u27E6a""b\\\n  c"\u27E7"""',
      'k = """\n\u27E6a\nb\u27E7"""',
      "k = '''\u27E6a''b\n'\u27E7'''",
      "k = '''\n\u27E6a\u27E7'''",
    ],
    read: eachWith((source) => parse(source).k),
    mayRefuse,
  });

  readsBack('keys', 'toml', {
    samples: ['"\u27E6a\u27E7" = 1', "['\u27E6a\u27E7']"],
    read: eachWith((source) => Object.keys(parse(source))[0]),
    mayRefuse,
  });
});
