import { run } from '../run';
import { readsBack } from './pasting';

const PROGRAM = `import csv, io, json
separator, sources = json.load(open('input'))
for source in sources:
    rows = list(csv.reader(io.StringIO(source, newline=''), delimiter=separator, strict=True))
    print(json.dumps(rows[1][1] if [len(row) for row in rows] == [3, 3, 3] else None))`;

describe("Python's csv reads back", () => {
  for (const [separator, language] of [
    [',', 'csv'],
    [';', 'csv'],
    ['|', 'csv'],
    ['\t', 'tsv'],
  ]) {
    readsBack(`cells between ${JSON.stringify(separator)}`, language, {
      samples: ['\u27E6\u27E7', '\u27E6a b\u27E7', '"\u27E6a""\r\n,b\u27E7"'].map((cell) =>
        `a,b,c\r\n1,${cell},3\r\n4,5,6\r\n`.replaceAll(',', separator),
      ),
      read: (sources) =>
        run({ input: JSON.stringify([separator, sources]) }, ['python3', '-c', PROGRAM]).map((line) =>
          JSON.parse(line),
        ),
      pieces: [',', ';', '\t'],
      mayRefuse: /\p{Cs}/u,
    });
  }
});
