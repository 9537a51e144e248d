import { run } from '../../oracles/run';

const PROGRAM = `import csv, io, json
for text in json.load(open('input')):
    try:
        separator = csv.Sniffer().sniff(text[:5000], ',;|\\t').delimiter
        print(json.dumps(list(csv.reader(io.StringIO(text, newline=''), delimiter=separator, strict=True))))
    except csv.Error:
        print('null')`;

/** Python gives no offsets, but they follow from the values. */
function placesOf(text, rows) {
  let at = 0;
  return rows.flatMap((row) => {
    const places = row.map((value, index) => {
      const start = at + Number(index > 0);
      const isQuoted = text[start] === '"';
      at = start + (isQuoted ? value.replaceAll('"', '""').length + 2 : value.length);
      return { offset: start + Number(isQuoted), value };
    });
    at += text.startsWith('\r\n', at) ? 2 : 1;
    return places;
  });
}

const placesIn = (files) =>
  run({ input: JSON.stringify(files.map(({ text }) => text)) }, ['python3', '-c', PROGRAM])
    .map((line) => JSON.parse(line))
    .map((rows, index) => rows && placesOf(files[index].text, rows));

export const tokenizers = [{ name: 'CSV', judge: "Python's csv", files: /\.[ct]sv$/, placesIn }];
