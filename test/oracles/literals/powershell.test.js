import { valuesBy } from '../grammars';
import { readsBack } from './pasting';

const read = valuesBy('powershell');
const pieces = [...'\u2018\u2019\u201C\u201E', '\n"@', "\n'@", '$('];

describe('The grammar and specification of PowerShell read back', () => {
  readsBack('both quotes', 'powershell', {
    samples: [
      '"\u27E6a`n""`$\u27E7"',
      '"$x\u27E6 b\u27E7"',
      '"$(f "b")\u27E6a\u27E7${x}"',
      "'\u27E6a''b`n\u27E7'",
      '\u201c\u27E6a\u27E7\u201d',
    ],
    read,
    pieces,
  });
  readsBack('here-strings', 'powershell', {
    samples: [
      '@"\n\u27E6a"`t\nb\u27E7\n"@',
      '@"\n$x\u27E6 a\u27E7\n"@',
      "@'\n\u27E6a'\n$b\u27E7\n'@",
      "@'\n\u27E6\u27E7'@",
      '@"\n\u27E6\u27E7"@',
      "@'\r\n\u27E6a\r\nb\u27E7\r\n'@",
    ],
    read,
    pieces,
  });
});
