import { runJava, toUtf16Hex } from '../../oracles/run';

/** The keys and values of each text in order, joined by NUL. */
export const load = (texts) =>
  runJava(
    `for (String line : Files.readAllLines(Path.of("input"))) {
       StringJoiner found = new StringJoiner("\\0");
       Properties entries = new Properties() {
         public Object put(Object key, Object value) { return found.add((String) key).add((String) value); }
       };
       try { entries.load(new java.io.StringReader(unhex(line))); show(found.toString()); }
       catch (IllegalArgumentException error) { show(""); }
     }`,
    texts.map((text) => `${toUtf16Hex(text)}\n`).join(''),
  );

const LOGICAL_LINE = /[#!].*|(?:\\\r\n|\\[^]|\S)(?:\\\r\n|\\[^]|[^\r\n])*/g;

/** A key is read at the start of its line, and a value at the end. */
function placesOf(text, entries) {
  const lines = [...text.matchAll(LOGICAL_LINE)].filter(([line]) => !/^[#!]/.test(line));
  if (2 * lines.length !== entries.length) return undefined;
  return lines.flatMap(({ 0: line, index }, at) => [
    { offset: index, value: entries[2 * at] },
    ...(/[=: ]/.test(line) ? [{ offset: index + line.length, value: entries[2 * at + 1] }] : []),
  ]);
}

export const tokenizers = [
  {
    name: 'Properties',
    judge: 'java.util.Properties',
    files: /\.properties$/,
    placesIn: (files) =>
      load(files.map(({ text }) => text)).map((entries, at) => placesOf(files[at].text, entries.split('\0'))),
  },
];
