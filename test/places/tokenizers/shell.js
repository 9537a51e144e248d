// shfmt only parses. It gives the source of each literal, whose backslashes are resolved here by the rules of POSIX.
import { execFileSync } from 'node:child_process';

const unescaped = (source, escape) => source.replace(escape, (_, char) => (char === '\n' ? '' : char));
const [IN_WORD, IN_QUOTES, IN_DOCUMENT] = [/\\([^])/g, /\\([$`"\\\n])/g, /\\([$`\\\n])/g];

/** The places in a script; undefined if it does not parse. */
export function shellPlaces(text) {
  let tree;
  try {
    tree = JSON.parse(
      execFileSync('shfmt', ['--to-json', '-ln', 'bash'], { input: text, maxBuffer: 2 ** 30, stdio: 'pipe' }),
    );
  } catch (error) {
    if (error.code === 'ENOENT') throw error;
    return undefined;
  }
  const bytes = Buffer.from(text);
  const offsetOf = ({ Offset }) => bytes.toString('utf8', 0, Offset).length;
  const places = [];
  const add = (node, skip, value) => places.push({ offset: offsetOf(node.Pos) + skip, value });

  /**
   * Quotes of one kind that follow each other are one literal for us, so only a word's lone quotes count.
   * Assignments, patterns and the bracket that ends a test are no plain words.
   */
  function word({ Parts = [] }) {
    const isLone = ({ Type }) => Parts.filter((part) => part.Type === Type).length === 1;
    for (const part of Parts) {
      if (part.Type === 'SglQuoted' && !part.Dollar && isLone(part)) add(part, 1, part.Value ?? '');
      else if (part.Type === 'DblQuoted' && isLone(part))
        pieces(part.Parts, (source) => unescaped(source, IN_QUOTES));
      else if (Parts.length === 1 && /^(?!\]$)[^=*?[{~]+$/.test(part.Value ?? '') && part.Type === 'Lit')
        add(part, 0, unescaped(part.Value, IN_WORD));
    }
  }
  function pieces(parts = [], valueOf) {
    const isText = (at) => parts[at]?.Type === 'Lit';
    parts.forEach((part, at) => {
      if (isText(at) && !isText(at - 1) && !isText(at + 1)) add(part, 0, valueOf(part.Value));
    });
  }
  function visit(node) {
    if (typeof node !== 'object' || node === null) return;
    if (node.Hash) add(node, 1, undefined);
    if (node.Type === 'CallExpr')
      [...(node.Args ?? []).slice(1), ...(node.Assigns ?? []).map(({ Value }) => Value ?? {})].forEach(word);
    if (node.Hdoc) {
      const delimiter = text.slice(offsetOf(node.OpPos), offsetOf(node.Word.End));
      const parts = delimiter.startsWith('<<-') ? [] : node.Hdoc.Parts;
      pieces(parts, (source) => (/['"\\]/.test(delimiter) ? source : unescaped(source, IN_DOCUMENT)));
    }
    Object.values(node).forEach(visit);
  }
  visit(tree);
  return places;
}

export const tokenizers = [
  {
    name: 'Shell',
    judge: 'shfmt',
    files: /\.(?:ba)?sh$/,
    placesIn: (files) => files.map(({ text }) => shellPlaces(text)),
  },
];
