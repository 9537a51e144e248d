import { HOLE, parserOf, readerOf } from '../../oracles/grammars';

/** One place in each part of a literal, and some in code. */
function placesOf(text, { literals, words }) {
  const inLiterals = literals.flatMap(({ start, end, holes, value }) => {
    const opening = /^\s*(?:[#r@]*)(?:"""|'''|["'\u2018-\u201E])(?:[ \t]*\r?\n)?/.exec(
      text.slice(start, end),
    );
    const starts = [Math.min(start + opening[0].length, end - 1), ...holes.map(([, holeEnd]) => holeEnd)];
    return starts.map((offset, at) => ({ offset, value: value.split(HOLE)[at] }));
  });
  const inCode = words.filter(
    (offset) => !literals.some(({ start, end }) => start <= offset && offset <= end),
  );
  return [...inLiterals, ...inCode.filter((_, at) => at % 20 === 0).map((offset) => ({ offset }))];
}

const byGrammar = (name, files) => ({
  name,
  judge: 'tree-sitter',
  files,
  async placesIn(all) {
    const read = await readerOf(name.toLowerCase());
    return all.map(({ text }) => {
      const found = read(text);
      return found && placesOf(text, found);
    });
  },
});

const KOTLIN_ESCAPES = { b: '\b', n: '\n', r: '\r', t: '\t' };
const unescapedKotlin = (text) =>
  text.replace(/\\(?:u(\w{4})|(.))/g, (_, digits, char) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : (KOTLIN_ESCAPES[char] ?? char),
  );

/** The grammar knows nothing of what `trimIndent()` does, or of templates that stand for one character. */
function kotlinPlaces(node, text) {
  const isRaw = node.text.startsWith('"""');
  if (
    isRaw &&
    (/^\s*\.trim/.test(text.slice(node.endIndex, node.endIndex + 200)) || node.text.includes("${'"))
  )
    return [];
  const runs = [];
  for (const { startIndex, endIndex } of node.children.filter(({ type }) => type === 'string_content')) {
    if (runs.at(-1)?.end === startIndex) runs.at(-1).end = endIndex;
    else runs.push({ start: startIndex, end: endIndex });
  }
  return runs.map(({ start, end }) => {
    const source = text.slice(start, end);
    return { offset: start, value: isRaw ? source.replaceAll('\r\n', '\n') : unescapedKotlin(source) };
  });
}

async function kotlinPlacesIn(files) {
  const parser = await parserOf('tree-sitter-wasms/out/tree-sitter-kotlin.wasm');
  return files.map(({ text }) => {
    const { rootNode } = parser.parse(text);
    if (rootNode.hasError) return undefined;
    const inCode = rootNode
      .descendantsOfType(['simple_identifier', 'line_comment'])
      .filter((_, at) => at % 20 === 0);
    return [
      ...rootNode.descendantsOfType('string_literal').flatMap((node) => kotlinPlaces(node, text)),
      ...rootNode
        .descendantsOfType('character_literal')
        .map((node) => ({ offset: node.startIndex + 1, value: unescapedKotlin(node.text.slice(1, -1)) })),
      ...inCode.map(({ startIndex }) => ({ offset: startIndex + 1 })),
    ];
  });
}

export const tokenizers = [
  byGrammar('Dart', /\.dart$/),
  { name: 'Kotlin', judge: 'tree-sitter', files: /\.kts?$/, placesIn: kotlinPlacesIn },
  byGrammar('PowerShell', /\.ps[dm]?1$/),
  byGrammar('Swift', /\.swift$/),
];
