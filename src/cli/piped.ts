// The one input of `escape`, `unescape` and `inspect`.
import { type Bytes, causeOf } from '../files';
import fs from 'node:fs';
import { Failure } from './failure';
import { openInput, STDIN_NAME } from './inputs';

export async function readPiped(operands: string[]): Promise<{ name: string; bytes: Bytes }> {
  const [path = '-', extra] = operands;
  if (extra !== undefined) throw new Failure(`There is one argument too many: "${extra}". See --help.`);
  try {
    const stream = path === '-' ? 'stdin' : fs.statSync(path).isFIFO() ? 'pipe' : undefined;
    return { name: path === '-' ? STDIN_NAME : path, bytes: await openInput({ path, stream }) };
  } catch (error) {
    throw new Failure(`${path}: ${causeOf(error)}. Give a file, or pipe the text in.`);
  }
}
