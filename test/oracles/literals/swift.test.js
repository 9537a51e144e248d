import { valuesBy } from '../grammars';
import { readsBack } from './pasting';

const read = valuesBy('swift');
const pieces = ['\\(', '"#', '\\#', '"##'];

describe('The grammar and reference of Swift read back', () => {
  readsBack('strings on one line', 'swift', {
    samples: [
      '"\u27E6a\\n\\u{e9}\\"\u27E7"',
      '"\\(f(")"))\u27E6a\u27E7\\(x)"',
      '#"\u27E6a\\n\\#t"b\u27E7"#',
      '##"\u27E6a"#\u27E7\\##(x)"##',
    ],
    read,
    pieces,
  });
  readsBack('multi-line strings', 'swift', {
    samples: [
      '"""\n\u27E6  a"\n\n   b\\\n  c\u27E7\n  """',
      '"""\n  \\(x)\u27E6a\n  b\u27E7\n  """',
      '"""\n\u27E6\u27E7\n  """',
      '"""\n\u27E6\u27E7"""',
      '#"""\n\u27E6\ta\\n\u27E7\n\t"""#',
      '"""\r\n\u27E6  a\r\n  b\u27E7\r\n  """',
    ],
    read,
    pieces,
  });
});
