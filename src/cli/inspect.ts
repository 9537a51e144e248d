// The command `inspect`.
import { type CodePointInfo, textInfo } from '../core/inspect';
import { hex, notation } from '../core/unicode';
import { FileText, utf8 } from '../files';
import { nodeHost } from '../files/node';
import { type Arguments, choice, type Command } from './arguments';
import { CLEAN } from './failure';
import { inert } from './inert';
import { readPiped } from './piped';
import { jsonList } from './reports';
import { print, styled } from './terminal';

interface Row extends Partial<Pick<CodePointInfo, 'category' | 'script'>> {
  readonly line: number;
  readonly column: number;
  /** Both are left out for bytes that are not UTF-8. */
  readonly text?: string;
  readonly codePoint?: string;
  readonly name: string;
  readonly bytes: string;
}

function* rowsOf(source: FileText): Generator<Row> {
  for (let [at, line, column] = [0, 1, 1]; at < source.length;) {
    const [text = '', next] = source.slice(at, at + 2);
    const [start, end] = [source.byteOffset(at), source.byteOffset((at += text.length))];
    const bytes = Array.from(source.bytes.read(start, end), (byte) => hex(byte, 2)).join(' ');
    const { value, name, category, script } = textInfo(text).codePoints[0] as CodePointInfo;
    yield value === 0xfffd && bytes !== 'EF BF BD'
      ? { line, column, name: '<not UTF-8>', bytes }
      : { line, column, text, codePoint: notation(value), name, category, script, bytes };
    const endsLine = text === '\n' || (text === '\r' && next !== '\n');
    [line, column] = endsLine ? [line + 1, 1] : [line, column + text.length];
  }
}

function asText({ line, column, text = '', codePoint = '', name, bytes }: Row): string {
  const glyph = inert(text) === text ? text.replace(/^\p{M}/u, '\u25CC$&') : '';
  const place = styled('dim', `${line}:${column}`.padEnd(8));
  return `${place} ${codePoint.padEnd(8)} ${bytes.padEnd(12)} ${name}  ${glyph}`.trimEnd();
}

async function run(given: Arguments): Promise<number> {
  const list = choice(given, 'format', ['text', 'json'], 'text') === 'json' ? jsonList() : undefined;
  const { bytes } = await readPiped(given.operands);
  for (const row of rowsOf(new FileText(bytes, utf8(nodeHost.decodeUtf8), 0))) {
    if (list) list.add(row);
    else print(`${asText(row)}\n`);
  }
  list?.end();
  return CLEAN;
}

export const inspect: Command = {
  help: () => `Usage: escapade inspect [OPTION]... [FILE]

Lists every character of FILE or standard input, read as UTF-8: its line and column, code point, bytes and name.

  --format FORMAT      text (the default) or json

Example:
  printf '%s' "$PASTED" | escapade inspect
`,
  flags: () => ({ format: 'string' }),
  run,
};
