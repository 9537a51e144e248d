import { runJava, toUtf16Hex } from '../run';
import { readsBack } from './pasting';

const read = (sources) => runJava(sources.map((source) => `show("" + ${source});`).join('\n'));

/** The key and the value of the one entry. */
const load = (sources) =>
  runJava(
    `for (String line : Files.readAllLines(Path.of("input"))) {
       Properties p = new Properties();
       p.load(new java.io.StringReader(unhex(line)));
       StringBuilder b = new StringBuilder();
       p.forEach((key, value) -> b.append(key + "\\0" + value + "\\0"));
       show(b.toString());
     }`,
    sources.map(toUtf16Hex).join('\n'),
  );

describe('Java reads back', () => {
  readsBack('strings and text blocks', 'java', {
    samples: [
      '"\u27E6\\\\u\\1\\u00e9\\"\u27E7"',
      '"""\u27E6\n  a \n\n   ""\\\n  b\n  \u27E7"""',
      '"""\u27E6 \r\n\r\n\ta\\s\u27E7"""',
      '"""\u27E6\n  a\n    \u27E7"""',
    ],
    read,
    pieces: ['\0', ' \n', '\u3000', '\x1C'],
  });

  readsBack('keys and values', 'properties', {
    samples: [
      '\u27E6a\\ b\u27E7=c',
      'a \u27E6b\\\r\n  c\\u00e9 \u27E7\r\n',
      '#\\\na:\u27E6\u27E7\n',
      '\u27E6a\u27E7',
    ],
    read: load,
    pieces: ['\f'],
  });
});
