import { valuesBy } from '../grammars';
import { readsBack } from './pasting';

const read = valuesBy('dart');

describe('The grammar and specification of Dart read back', () => {
  readsBack('strings and interpolation', 'dart', {
    samples: [
      "'\u27E6a\\n\\x41\\u{e9}\\'\u27E7'",
      '"$x\u27E6 b\u27E7"',
      "'${f('}')}\u27E6a\u27E7$x'",
      "'''\u27E6\na'\nb\u27E7'''",
      '"""\u27E6a\r\nb\u27E7"""',
    ],
    read,
  });
  readsBack('raw strings', 'dart', {
    samples: ["r'\u27E6a\\n$x\u27E7'", 'r"""\u27E6\na\\ b\u27E7"""'],
    read,
  });
});
