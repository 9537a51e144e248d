// The settings in a settings.json or a .code-workspace file, for where there is no editor to ask.
import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { locator } from '../core/text';
import { asRecord, isRecord, type Settings } from './settings';

type Tree = Record<string, unknown>;

const everywhere = (names: string): Tree =>
  Object.fromEntries(names.split(' ').map((name) => [`**/${name}`, true]));

/** Those of VS Code's defaults that matter here. */
const defaults = (): Tree => ({
  files: { exclude: everywhere('.git .svn .hg .DS_Store Thumbs.db') },
  search: { exclude: everywhere('node_modules bower_components *.code-search') },
});

/** Objects are merged. Any other value takes the place of the one beneath it. */
function merged(beneath: unknown, above: unknown): unknown {
  if (!isRecord(beneath) || !isRecord(above)) return above === undefined ? beneath : above;
  const keys = Object.keys({ ...beneath, ...above });
  return Object.fromEntries(keys.map((key) => [key, merged(beneath[key], above[key])]));
}

/** The dots of a name are levels, so that "a.b": 1 is the same as "a": { "b": 1 }. */
const treeOf = (section: unknown): unknown =>
  Object.entries(asRecord(section))
    .map(([name, value]) => name.split('.').reduceRight((inner, key) => ({ [key]: inner }), value))
    .reduce(merged, {});

export interface SettingsFile {
  readonly settings: Settings;
  /** The languages that have a section. */
  readonly languageIds: string[];
}

/** Throws a SyntaxError with the place if the text is not an object in JSON with comments. */
export function readSettings(text: string): SettingsFile {
  const errors: ParseError[] = [];
  const file: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const { line, column } = locator(text)(errors[0].offset);
    throw new SyntaxError(
      `${printParseErrorCode(errors[0].error)} at line ${line + 1}, column ${column + 1}`,
    );
  }
  if (file !== undefined && !isRecord(file)) throw new SyntaxError('it is not an object');
  const top = asRecord(isRecord(file?.settings) ? file.settings : file);
  // A section for one language counts for more than a section for several.
  const sections = Object.entries(top)
    .filter(([name]) => /^(?:\[[^\]]+\])+$/.test(name))
    .map(([name, section]) => ({ ids: name.slice(1, -1).split(/\s*\]\[\s*/), tree: treeOf(section) }))
    .sort((a, b) => Number(a.ids.length === 1) - Number(b.ids.length === 1));
  const general = merged(defaults(), treeOf(top));
  return {
    languageIds: sections.flatMap(({ ids }) => ids),
    settings: (name, languageId = '') =>
      [general, ...sections.filter(({ ids }) => ids.includes(languageId)).map(({ tree }) => tree)]
        .map((tree) => name.split('.').reduce((inner, key) => asRecord(inner)[key], tree))
        .reduce(merged),
  };
}
