import { aapt2 } from '../document-judges';
import { readsBack } from './pasting';

const [OPEN, CLOSE] = ['<string name="a">', '</string>'];

describe('aapt2 reads back', () => {
  readsBack(
    'strings',
    { fileName: 'res/values/strings.xml' },
    {
      samples: [
        "\u27E6a\\'\\u00e9 &amp;\n  b\u27E7",
        '\u27E6\u27E7',
        '\n  \u27E6a\u27E7\n',
        '"\u27E6 a\'  b\u27E7"',
        '\u27E6a"  b "c\u27E7',
        '<![CDATA[\u27E6<b>\\"a\u27E7]]>',
      ].map((each) => OPEN + each + CLOSE),
      read: (sources) => aapt2(sources.map((source) => source.slice(OPEN.length, -CLOSE.length))),
      pieces: ['@string/a', '?a', '%s', ']]>'],
    },
  );
});
