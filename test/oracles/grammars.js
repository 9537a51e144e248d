// The judge for Swift, Dart and PowerShell, whose compilers neither Debian nor npm has. A tree-sitter grammar says
// where the literals and their holes are; their values follow the language's reference, with no code of the product.
import v8 from 'node:v8';
import { Language, Parser } from '@vscode/tree-sitter-wasm';

// Optimizing the Swift grammar takes V8 gigabytes.
v8.setFlagsFromString('--liftoff-only');

/** What a hole is read as. */
export const HOLE = '\u{F0F0F}';

const CONTROLS = { 0: '\0', a: '\x07', b: '\b', e: '\x1B', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const fromHex = (digits) => String.fromCodePoint(parseInt(digits, 16));
const fail = (what) => {
  throw new SyntaxError(what);
};
const spanOf = ({ startIndex, endIndex }) => [startIndex, endIndex];

/** The Swift Programming Language, "Lexical Structure". */
function swiftValue(source) {
  const [, hashes, quotes, content] = /^(#*)("""(?=\r?\n)|")([^]*)\2\1$/.exec(source);
  let text = content.replace(/\r\n?/g, '\n');
  if (quotes.length > 1) {
    const [, ...lines] = text.split('\n');
    const margin = lines.pop();
    if (/[^ \t]/.test(margin) || lines.some((line) => line && !line.startsWith(margin))) fail('indentation');
    text = lines.map((line) => line.slice(margin.length)).join('\n');
  } else if (/[\0-\x1F\x7F]/.test(text)) fail('a raw control');
  return text.replace(
    new RegExp(`\\\\${hashes}(?:u\\{(\\w{1,8})\\}|([ \\t]*\\n)|(\\(\\w+\\))|([^]?))`, 'g'),
    (_, digits, joint, hole, char) => {
      if (hole) return HOLE;
      if (digits || joint) return digits ? fromHex(digits) : '';
      return /[0nrt"'\\]/.test(char) ? (CONTROLS[char] ?? char) : fail('an unknown escape');
    },
  );
}

/** The Dart Programming Language Specification, "Strings". */
function dartValue(source) {
  const [, raw, quotes, content] = /^(r?)('''|"""|'|")([^]*)\2$/.exec(source);
  if (quotes.length === 1 && /[\r\n]/.test(content)) fail('a line break');
  const text = content.replace(/\r\n?/g, '\n').replace(/^[ \t]*\\?\n/, '');
  if (raw) return text;
  return text.replace(/\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\}|([^]))|\$/g, (_, two, four, braced, char) => {
    if (char) return 'bfnrtv'.includes(char) ? CONTROLS[char] : char;
    return fromHex(two ?? four ?? braced ?? fail('a bare dollar sign'));
  });
}

const straightened = (text) => text.replace(/[\u2018-\u201B]/g, "'").replace(/[\u201C-\u201E]/g, '"');

/** PowerShell Language Specification, "String literals", with the two escapes that version 6 added. */
function powershellValue(source) {
  const isHere = source.startsWith('@');
  const text = isHere ? (/^@.[ \t]*\r?\n(?:([^]*?)\r?\n)?.@$/.exec(source)[1] ?? '') : source.slice(1, -1);
  if (straightened(source).at(Number(isHere)) === "'")
    return isHere ? text : text.replace(/['\u2018-\u201B](.)/g, '$1');
  return text.replace(
    /`u\{(\w+)\}|`([^])|["\u201C-\u201E](["\u201C-\u201E])|\$\(\)/g,
    (whole, digits, char, quote) => {
      if (whole === '$()') return '';
      if (quote) return isHere ? whole : quote;
      return digits ? fromHex(digits) : (CONTROLS[char] ?? char);
    },
  );
}

/** The grammar makes one node of adjacent strings. */
function dartStrings(node) {
  const found = [];
  let open;
  for (const child of node.children) {
    if (!open && /^r?['"]/.test(child.type))
      open = { start: child.startIndex, quotes: child.type.replace('r', ''), holes: [] };
    else if (child.type === 'template_substitution') open.holes.push(spanOf(child));
    else if (child.type === open?.quotes) open = void found.push({ ...open, end: child.endIndex });
  }
  return found;
}

const whole = (holesOf) => (node) => [{ start: node.startIndex, end: node.endIndex, holes: holesOf(node) }];

const swiftHoles = ({ children }) =>
  children.flatMap((child, at) =>
    child.type === '\\('
      ? [[child.startIndex, children.slice(at).find(({ type }) => type === ')').endIndex]]
      : [],
  );

/** The grammar misreads raw strings from its second text on, so the reference's rule says where those end. */
const withoutRawStrings = (text) =>
  text.replace(
    /\/\/.*|(#+)("""(?=\r?\n)|")(?:\\\1[^]|(?!\\\1)[^])*?\2\1|"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"/g,
    (found, hashes) => (hashes ? `"${'_'.repeat(found.length - 2)}"` : found),
  );

const GRAMMARS = {
  swift: {
    file: 'tree-sitter-wasms/out/tree-sitter-swift.wasm',
    types: ['line_string_literal', 'multi_line_string_literal'],
    prepare: withoutRawStrings,
    stringsOf: whole(swiftHoles),
    valueOf: swiftValue,
  },
  dart: {
    file: 'tree-sitter-wasms/out/tree-sitter-dart.wasm',
    types: ['string_literal'],
    stringsOf: dartStrings,
    valueOf: dartValue,
    // The grammar takes an escaped dollar sign into the name before it.
    prepare: (text) => text.replace(/\\[\\$]/g, '--'),
  },
  powershell: {
    file: '@vscode/tree-sitter-wasm/wasm/tree-sitter-powershell.wasm',
    types: [
      'expandable_string_literal',
      'expandable_here_string_literal',
      'verbatim_string_characters',
      'verbatim_here_string_characters',
    ],
    stringsOf: whole(({ namedChildren }) =>
      namedChildren
        .filter(({ text }) => !text.trimStart().startsWith('@'))
        .map(({ text, endIndex }) => [endIndex - text.trimStart().length, endIndex]),
    ),
    valueOf: powershellValue,
    // The grammar lacks curly quotes, some escapes, empty subexpressions and here-strings, and finds comments within strings.
    prepare: (text) =>
      straightened(text.replace(/`[`$]|\$\(\)/g, (found) => '-'.repeat(found.length)))
        .replace(/@(['"])\n\1@/g, '$1___$1')
        .replace(/@"\r?\n[^]*?\n"@/g, (found) => found.replaceAll('#', '-'))
        .replace(/#(?<=^[^#\n]*"[^\n]*)/gm, '-'),
  },
};

const parsers = new Map();

export async function parserOf(file) {
  if (parsers.size === 0) await Parser.init();
  if (!parsers.has(file))
    parsers.set(file, new Parser().setLanguage(await Language.load(require.resolve(file))));
  return parsers.get(file);
}

/** Gives a function from a text to its `literals` and the offsets of its other `words`; undefined if it does not parse. */
export async function readerOf(language) {
  const { file, types, stringsOf, valueOf, prepare = String } = GRAMMARS[language];
  const parser = await parserOf(file);
  return (text) => {
    const tree = parser.parse(prepare(text));
    try {
      if (tree.rootNode.hasError) return undefined;
      const literals = tree.rootNode.descendantsOfType(types).flatMap(stringsOf);
      for (const literal of literals) {
        const bounds = [literal.start, ...literal.holes.flat(), literal.end];
        const parts = bounds.flatMap((bound, at) => (at % 2 ? [] : [text.slice(bound, bounds[at + 1])]));
        literal.value = valueOf(parts.join(HOLE).trim());
      }
      const words = tree.rootNode.descendantsOfType([
        'identifier',
        'simple_identifier',
        'variable',
        'comment',
      ]);
      return { literals, words: words.map(({ startIndex }) => startIndex + 1) };
    } finally {
      tree.delete();
    }
  };
}

const STATEMENTS = {
  swift: (source) => `let a = ${source}\n`,
  dart: (source) => `var a = ${source};\n`,
  powershell: (source) => `$a = ${source}\n`,
};

/** The value of each source, which has to be one literal from its start to its end; else an error. */
export const valuesBy = (language) => async (sources) => {
  const read = await readerOf(language);
  return sources.map((source) => {
    const text = STATEMENTS[language](source);
    try {
      const [{ start, end, value }] = read(text)?.literals ?? fail('the grammar rejects it');
      return text.slice(start, end).trim() === source ? value : fail('it ends elsewhere');
    } catch (error) {
      return error;
    }
  });
};
