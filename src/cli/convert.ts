// The commands `escape` and `unescape`. They add and drop nothing, not even a last line break.
import { constants } from 'node:buffer';
import { customFormat, escaperFor, unescapeJob } from '../core/convert';
import { type Format, type FormatOptions, FORMATS, OPTION_VALUES } from '../core/formats';
import { ConversionError, finish, type Job } from '../core/text';
import { hex } from '../core/unicode';
import { asList, asRecord, type Bytes, bytesOf, FileText, Lines, utf8 } from '../files';
import { newSpool, nodeHost } from '../files/node';
import { type Arguments, choice, type Command } from './arguments';
import { CLEAN, Failure } from './failure';
import { readPiped } from './piped';
import { absolute, projectFinder } from './projects';
import { deliver } from './save';
import { runWithProgress } from './terminal';

const STEP = 65_536;

const options = (): { name: string; flag: string; values: readonly unknown[] }[] =>
  Object.entries(OPTION_VALUES).map(([name, values]) => ({
    name,
    flag: name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    values,
  }));

const isSwitch = (values: readonly unknown[]): boolean => values[0] === false;

const optionsOf = (given: Arguments): FormatOptions =>
  Object.fromEntries(
    options()
      .filter(({ flag }) => given.flags[flag] !== undefined)
      .map(({ name, flag, values }) => [
        name,
        isSwitch(values) || values.length === 1
          ? given.flags[flag]
          : choice(given, flag, values as string[], ''),
      ]),
  );

function formatOf(given: Arguments): Format {
  const [id] = given.operands;
  const builtIn = FORMATS.find((format) => format.id === id);
  if (builtIn) return builtIn;
  const { settings } = projectFinder(given.value('config'))(absolute('.'));
  const custom = asList(settings('escapade.customFormats', given.value('language')));
  const definition = custom.find((each) => id !== undefined && asRecord(each).id === id);
  if (definition) return customFormat(definition);
  const ids = [...FORMATS, ...custom].map((each) => String(asRecord(each).id)).join(', ');
  throw new Failure(
    `${id === undefined ? 'Name a format' : `There is no format "${id}"`}. There are: ${ids}.`,
  );
}

/** The text in pieces, a byte order mark included. It stops at bytes that are not UTF-8, which would be lost. */
function* piecesOf(source: FileText): Generator<string> {
  for (let start = 0; start < source.length; start += STEP) {
    const piece = source.slice(start, start + STEP);
    for (let at = -1; (at = piece.indexOf('\uFFFD', at + 1)) >= 0;) {
      const byte = source.byteOffset(start + at);
      const found = source.bytes.read(byte, Math.min(source.bytes.size, byte + 3));
      const reason = `The input is not UTF-8: it has the byte ${hex(found[0] as number, 2)} here.`;
      if (!Buffer.from('\uFFFD').equals(found))
        throw new ConversionError('illegal-character', reason, start + at, 1);
    }
    yield piece;
  }
}

function encoded(text: string): Uint8Array {
  if (text.isWellFormed()) return Buffer.from(text);
  throw new Failure('The result has half of a character, an unpaired surrogate, which UTF-8 cannot hold.');
}

type Convert = (format: Format, source: FileText, options: FormatOptions) => Job<Bytes>;

const escaping: Convert = function* (format, source, options) {
  const [escaper, spool] = [escaperFor(format, options), newSpool()];
  let done = 0;
  for (const piece of piecesOf(source)) {
    spool.write(encoded(escaper.write(piece)));
    yield (done += piece.length) / source.length;
  }
  spool.write(encoded(escaper.end()));
  return spool.finish();
};

const unescaping: Convert = function* (format, source, options) {
  if (source.bytes.size > constants.MAX_STRING_LENGTH)
    throw new Failure('At most 500 MB can be unescaped at once.');
  return bytesOf(encoded(yield* unescapeJob(format, [...piecesOf(source)].join(''), options)));
};

/** Nothing is printed unless all of it converts. */
async function run(convert: Convert, given: Arguments): Promise<number> {
  const [format, options] = [formatOf(given), optionsOf(given)];
  const { name, bytes } = await readPiped(given.operands.slice(1));
  const source = new FileText(bytes, utf8(nodeHost.decodeUtf8), 0);
  try {
    await deliver(runWithProgress(`Converting ${name}`, convert(format, source, options)));
    return CLEAN;
  } catch (error) {
    if (!(error instanceof ConversionError) || error.length === 0) throw error;
    const { line, column } = finish(new Lines(source).placeOf(error.offset));
    throw new Failure(`${name}:${line + 1}:${column + 1}: ${error.reason}`);
  }
}

const wrapped = (text: string, indent: string): string =>
  text.replace(new RegExp(`(.{1,${100 - indent.length}})(?: |$)`, 'g'), `${indent}$1\n`);

const command = (name: string, purpose: string, convert: Convert): Command => ({
  help: () => `Usage: escapade ${name} FORMAT [OPTION]... [FILE]

${purpose} It reads UTF-8 from FILE or standard input, and adds and drops
nothing: a last line break is text like any other.

Formats, beside those in the setting escapade.customFormats:
${wrapped(FORMATS.map(({ id }) => id).join(', '), '  ')}
Options of the formats, with the default first (docs/formats.md says which format takes which):
${options()
  .map(({ flag, values }) =>
    wrapped(
      `--${flag} ${isSwitch(values) ? '' : [...values, ...(values.length === 1 ? ['NAME'] : [])].join(' | ')}`.trim(),
      '  ',
    ),
  )
  .join('')}
  --config FILE        Read custom formats from here, not from .vscode/settings.json
  --language ID        Read those that are set for this language

Exit code: 0, or 2 with the place and the cause if the text cannot be converted. Then nothing is printed.

Example:
  printf '%s' '${name === 'escape' ? 'Q&A' : 'Q&amp;A'}' | escapade ${name} xml-text
`,
  flags: () => ({
    ...Object.fromEntries(
      options().map(({ flag, values }) => [flag, isSwitch(values) ? 'boolean' : 'string']),
    ),
    config: 'string',
    language: 'string',
  }),
  run: (given) => run(convert, given),
});

export const escape = command('escape', 'Escapes a text for a format.', escaping);
export const unescape = command('unescape', 'Takes off one layer of escapes.', unescaping);
