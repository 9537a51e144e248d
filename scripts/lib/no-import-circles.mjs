// An ESLint rule. Those in the plugins pass over imports of types, which tie two files together just the same.
import fs from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';

const resolve = (from, specifier) =>
  specifier.startsWith('.')
    ? ['.ts', '/index.ts'].map((ending) => path.resolve(from, '..', specifier) + ending).find(fs.existsSync)
    : undefined;

const known = new Map();

function importsOf(file) {
  const { mtimeMs } = fs.statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = typescript.preProcessFile(fs.readFileSync(file, 'utf8'));
    known.set(file, {
      mtimeMs,
      files: importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []),
    });
  }
  return known.get(file).files;
}

/** The files on a way from one file to another, both included. */
function wayBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = wayBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircles = {
  create(context) {
    const seen = new Set();
    return {
      'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
        const imported = resolve(context.filename, node.source.value);
        const way = imported && wayBetween(imported, context.filename, seen);
        if (!way) return;
        const files = way.map((file) => path.relative(context.cwd, file));
        context.report({ node, message: `This import comes back here: ${files.join(' > ')}` });
      },
    };
  },
};
