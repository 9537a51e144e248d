// A tree-sitter grammar says where the literals are. Their values come from the language's own parser where it can
// read one literal alone, and else from its reference, with no code of the product.
import { parserOf } from '../../oracles/grammars';
import { run } from '../../oracles/run';
import * as parsers from '../../real-files/parsers';

/** `valuesOf` takes the sources of all literals, and their files. */
const tokenizer = (name, judge, files, grammar, types, valuesOf) => ({
  name,
  judge,
  files,
  async placesIn(all) {
    const parser = await parserOf(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`);
    const found = all.map(({ text }) => {
      const tree = parser.parse(text);
      const nodes = tree.rootNode.hasError
        ? undefined
        : tree.rootNode.descendantsOfType([...types, 'identifier']);
      const places = nodes?.flatMap(({ type, startIndex, text: source }) => {
        if (type === 'identifier') return startIndex % 8 === 0 ? [{ offset: startIndex + 1 }] : [];
        const opening = /^\w*R"[^(]*\((?<=^(?:u8|[uUL])?R.*)|^[^"'`]*(?:"{3,}(?=[^]*""")|'''|.)/.exec(
          source,
        )[0];
        return [{ offset: startIndex + opening.length, source }];
      });
      tree.delete();
      return places;
    });
    const sources = [
      ...new Set(found.flatMap((places) => places?.flatMap(({ source }) => source ?? []) ?? [])),
    ];
    const values = new Map(valuesOf(sources, all).map((value, at) => [sources[at], value]));
    return found.map((places) =>
      places
        ?.map(({ offset, source }) => ({ offset, source, value: values.get(source) }))
        .filter(({ source, value }) => source === undefined || typeof value === 'string'),
    );
  },
});

const BYTES_NOTE = /(?<=\uFFFD[^]*) \([\da-f]+\)$/;

const byParser = (parse) => (sources, files) => {
  const literals = parse(files.map(({ text }) => text)).flatMap((each) => each ?? []);
  const values = new Map(literals.map(({ source, value }) => [source, value.replace(BYTES_NOTE, '')]));
  return sources.map((source) => values.get(source));
};

const PYTHON = `
import ast, json, warnings
warnings.simplefilter("ignore")
for source in json.load(open("sources", encoding="utf-8")):
    try:
        node = ast.parse(source.encode(), mode="eval").body
        parts = [part.value for part in getattr(node, "values", [node]) if isinstance(part, ast.Constant)]
        print(json.dumps("".join(part.decode(errors="replace") if isinstance(part, bytes) else part for part in parts)))
    except SyntaxError:
        print("null")
`;

const pythonValues = (sources) =>
  run({ 'a.py': PYTHON, sources: JSON.stringify(sources) }, ['python3', 'a.py']).map((line) =>
    JSON.parse(line),
  );

const CONTROLS = { 0: '\0', a: '\x07', b: '\b', e: '\x1B', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const fromHex = (digits) => String.fromCodePoint(parseInt(digits, 16));
const inside = (source) => source.slice(source.search(/["']/) + 1, source.search(/["'][^"']*$/));

/** `numbers` matches an escape with a number, without its backslash; `toText` reads a run of them. */
const unescaped = (text, numbers, toText) =>
  text.replace(
    new RegExp(`((?:\\\\(?:${numbers}))+)|\\\\(?:u\\{(\\w+)\\}|u(\\w{4})|U(\\w{8})|([^]))`, 'g'),
    (_, escapes, braced, four, eight, char) => {
      if (char) return CONTROLS[char] ?? char;
      if (!escapes) return fromHex(braced ?? four ?? eight);
      const digits = escapes.split('\\').slice(1);
      return toText(digits.map((each) => Number(each[0] === 'x' ? `0${each}` : `0o${each}`)));
    },
  );
const asUtf8 = (numbers) => Buffer.from(numbers).toString();
const asUnits = (numbers) => String.fromCodePoint(...numbers);

function cValue(source) {
  const text = source.replaceAll('\r\n', '\n');
  const raw = /^\w*R"([^(]*)\(([^]*)\)\1"$/.exec(text);
  const toText = /^[uUL]["']/.test(text) ? asUnits : asUtf8;
  return raw?.[2] ?? unescaped(inside(text).replaceAll('\\\n', ''), 'x[\\da-fA-F]+|[0-7]{1,3}', toText);
}

function rustValue(source) {
  const text = inside(source).replaceAll('\r\n', '\n');
  return /^[bc]?r/.test(source)
    ? text
    : unescaped(text.replace(/(\\[^\n])|\\\n\s*/g, '$1'), 'x\\w\\w', asUtf8);
}

function csharpValue(source) {
  const [, quotes, content] = /^\$*("{3,})([^]*)\1(?:u8)?$/.exec(source) ?? [];
  if (quotes) {
    const [, lines, margin] = /^\s*?\n([^]*?)\r?\n([ \t]*)$/.exec(content) ?? [];
    return lines?.replace(new RegExp(`^[ \\t]{0,${margin.length}}`, 'gm'), '') ?? content;
  }
  const text = /^@?\$/.test(source) ? inside(source).replace(/([{}])\1/g, '$1') : inside(source);
  return /^\$?@/.test(source) ? text.replaceAll('""', '"') : unescaped(text, 'x[\\da-fA-F]{1,4}', asUnits);
}

const each = (valueOf) => (sources) => sources.map(valueOf);
const STRINGS = ['string_literal', 'raw_string_literal'];

export const tokenizers = [
  tokenizer('Python', 'tree-sitter, ast', /\.py$/, 'python', ['string'], pythonValues),
  tokenizer(
    'Java',
    'tree-sitter, javac',
    /\.java$/,
    'java',
    ['string_literal', 'character_literal'],
    byParser(parsers.java),
  ),
  tokenizer(
    'Go',
    'tree-sitter, go/parser',
    /\.go$/,
    'go',
    ['interpreted_string_literal', 'raw_string_literal', 'rune_literal'],
    byParser(parsers.go),
  ),
  tokenizer('C', 'tree-sitter', /\.(?:c|cc|cpp|h|hpp)$/, 'cpp', [...STRINGS, 'char_literal'], each(cValue)),
  tokenizer('Rust', 'tree-sitter', /\.rs$/, 'rust', [...STRINGS, 'char_literal'], each(rustValue)),
  tokenizer(
    'C#',
    'tree-sitter',
    /\.cs$/,
    'c-sharp',
    [...STRINGS, 'character_literal', 'verbatim_string_literal', 'interpolated_string_expression'],
    each(csharpValue),
  ),
];
