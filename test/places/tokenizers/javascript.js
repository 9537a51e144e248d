import ts from 'typescript';
import { decodeJsx } from '../../support/jsx';

const patternValue = (source) =>
  source.replace(
    /\\(?:u\{\w+\}|u\w{4}|x\w\w|[fnrtv0]|([^]))/g,
    (escape, char) => char ?? eval(`"${escape}"`),
  );

function placeOf(node, file) {
  const offset = node.getStart(file) + 1;
  if (ts.isIdentifier(node)) return { offset };
  if (ts.isJsxText(node)) return { offset: node.pos, value: decodeJsx(node.text).replaceAll('\r\n', '\n') };
  if (ts.isStringLiteral(node) && ts.isJsxAttribute(node.parent))
    return { offset, value: decodeJsx(node.text).replaceAll('\r\n', '\n') };
  if (ts.isRegularExpressionLiteral(node)) {
    const source = node.text.slice(1, node.text.lastIndexOf('/'));
    return { offset, value: /\\u\{[^}]{6}/.test(source) ? source : patternValue(source) };
  }
  if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) return undefined;
  const isRaw = ts.findAncestor(node, ts.isTemplateLiteral)?.parent.tag?.getText() === 'String.raw';
  return { offset, value: (isRaw && node.rawText) || node.text };
}

function placesOf({ path, text }) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const places = [];
  const visit = (node) => {
    const place = placeOf(node, file);
    // Names far outnumber literals.
    if (place && (place.value !== undefined || node.pos % 8 === 0)) places.push(place);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return file.parseDiagnostics.length > 0 ? undefined : places;
}

export const tokenizers = Object.entries({
  JavaScript: /\.[cm]?jsx?$/,
  TypeScript: /\.[cm]?ts$/,
  TSX: /\.tsx$/,
}).map(([name, files]) => ({ name, judge: 'TypeScript', files, placesIn: (all) => all.map(placesOf) }));
