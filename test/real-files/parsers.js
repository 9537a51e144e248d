// A parser takes texts, and returns for each its literals, or null if it does not parse.
// A literal is `{ source, value }`: how it is written, and what it means. No file is ever run.
import fs from 'node:fs';
import ts from 'typescript';
import { parseAllDocuments, visit as visitYaml } from 'yaml';
import { inRoot } from '../../scripts/lib/paths.mjs';
import { run } from '../oracles/run';
import { decodeJsx } from '../support/jsx';
import { parseXml } from '../support/xml';

/** A pattern means the same whether a control or non-ASCII character in it is escaped or not. */
const patternMeaning = (source, hasBraces = true) =>
  source.replace(/\\(?:u\{(\w+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|[^])/g, (escape, braced, four, two) => {
    const code = parseInt((hasBraces ? braced : undefined) ?? four ?? two, 16);
    return code < 0x20 || (code > 0x7e && code <= 0x10ffff) ? String.fromCodePoint(code) : escape;
  });

/** Bytes that are not UTF-8 keep their identity. */
function fromBytes(hex) {
  const text = Buffer.from(hex, 'hex').toString();
  return text.includes('\uFFFD') ? `${text} (${hex})` : text;
}

/** Has a program in parsers/ read all the texts in one run. */
const external =
  (script, extension, ...command) =>
  (texts) => {
    if (texts.length === 0) return [];
    const files = Object.fromEntries(texts.map((text, index) => [`f${index}.${extension}`, text]));
    const list = Object.keys(files).join('\n');
    const program = fs.readFileSync(inRoot(`test/real-files/parsers/${script}`));
    const lines = run({ ...files, list, [script]: program }, [...command, script]);
    if (lines.length !== texts.length)
      throw new Error(`${script} read ${lines.length} of ${texts.length} files.`);
    return lines.map(
      (line) =>
        JSON.parse(line)?.map(({ source, hex, value = fromBytes(hex), pattern }) => ({
          source,
          value: pattern ? patternMeaning(value) : value,
        })) ?? null,
    );
  };

export const python = external('literals.py', 'py', 'python3');
export const go = external('literals.go', 'go', 'go', 'run');
export const php = external('literals.php', 'php', 'php');
export const ruby = external('literals.rb', 'rb', 'ruby');
export const java = external('Literals.java', 'java', 'java', '-XX:TieredStopAtLevel=1');

/** For a reader of one text that throws a syntax error. */
export const each = (read) => (texts) =>
  texts.map((text) => {
    try {
      return read(text);
    } catch {
      return null;
    }
  });

function scriptValue(node, parent) {
  if (ts.isRegularExpressionLiteral(node)) {
    const slash = node.text.lastIndexOf('/');
    const { flags } = new RegExp(node.text.slice(1, slash), node.text.slice(slash + 1));
    return patternMeaning(node.text, /[uv]/.test(flags));
  }
  if (ts.isJsxText(node) || (ts.isStringLiteral(node) && ts.isJsxAttribute(parent)))
    return decodeJsx(node.text);
  return ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) ? node.text : undefined;
}

export const script = (extension) =>
  each((text) => {
    const file = ts.createSourceFile(`a.${extension}`, text, ts.ScriptTarget.Latest, true);
    if (file.parseDiagnostics.length > 0) return null;
    const literals = [];
    const visit = (node) => {
      const value = scriptValue(node, node.parent);
      // A tag such as String.raw sees a template as it is written.
      const isTagged =
        ts.isTemplateLiteralToken(node) &&
        ts.isTaggedTemplateExpression((ts.findAncestor(node, ts.isTemplateLiteral) ?? node).parent);
      if (value !== undefined)
        literals.push({ source: node.getText(), value: isTagged ? node.rawText : value });
      ts.forEachChild(node, visit);
    };
    visit(file);
    return literals;
  });

/** Bash prints what it parsed, with no comments and with `$'...'` resolved. Each line counts as a literal. */
export const bash = each((text) =>
  run({ 'a.sh': text }, ['bash', '--pretty-print', '-O', 'extglob', 'a.sh'])
    .filter((line) => line.trim())
    .map((line) => ({ source: /'[^']+'|"[^"]+"/.exec(line)?.[0] ?? '', value: line.replace(/['"]/g, '') })),
);

export const json = each((text) => {
  const literals = [];
  JSON.parse(text.replace(/^\uFEFF/, ''), (_, value) => {
    if (typeof value === 'string') literals.push({ source: JSON.stringify(value), value });
    return value;
  });
  return literals;
});

/** Two equal keys are an error. */
export const yaml = each((text) => {
  const literals = [];
  for (const document of parseAllDocuments(text, { logLevel: 'silent' })) {
    if (document.errors.length > 0) return null;
    visitYaml(document, {
      Scalar: (_, { source, range }) =>
        void literals.push({ source: text.slice(range[0], range[1]), value: source }),
    });
  }
  return literals;
});

export const xml = each((text) => {
  const { attributes, text: content } = parseXml(text);
  return [...attributes, ...content.split('\n')].map((value) => ({ source: value, value }));
});
