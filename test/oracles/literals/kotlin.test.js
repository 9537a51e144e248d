import { kotlinValues } from '../compilers';
import { readsBack } from './pasting';

describe('Kotlin reads back', () => {
  readsBack('strings, raw strings and templates', 'kotlin', {
    samples: [
      '"\u27E6a\\n\\u00e9\\$$\u27E7"',
      '"$x\u27E6 b\u27E7"',
      '"${f("}")}\u27E6a\u27E7$x"',
      '"""\u27E6a\n"${\'$\'}\\\u27E7"""',
      '"""$x\u27E6"a"\u27E7"""',
      '"""\u27E6a\r\nb\u27E7"""',
    ],
    read: kotlinValues,
    pieces: ['$x', '\uD83D'],
  });
  readsBack('trimmed raw strings', 'kotlin', {
    samples: [
      '"""\n  \u27E6a\n\n   b\u27E7\n  c\n""".trimIndent()',
      '"""\n  $x\u27E6 a\u27E7\n   b\n  """.trimIndent()',
      '"""\n  |\u27E6a\n  | b\u27E7\n""".trimMargin()',
    ],
    read: kotlinValues,
    pieces: ['$x'],
    mayRefuse: /[\s|]/,
  });
});
