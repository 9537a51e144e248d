import { formatById } from '../formats/registry';
import { spelled } from '../literals/spell';
import type { Context } from '../syntax/lexer';
import { ConversionError } from '../text/conversion-error';
import { finish } from '../text/job';
import type { XmlVersion } from '../unicode/xml-characters';
import { escapeJob } from './engine/escaper';

/** A damaged file has the same few characters over and over, and a refusal is slow to make. */
const remembered = new WeakMap<Context, Map<string, string | undefined>>();
const MAX_REMEMBERED = 1000;

function spell(
  format: string,
  { options }: Context,
  text: string,
  xmlVersion?: XmlVersion,
): string | undefined {
  try {
    return finish(escapeJob(formatById(format), text, { ...options, xmlVersion, ascii: true }));
  } catch (error) {
    if (error instanceof ConversionError) return undefined;
    throw error;
  }
}

/** How `text` is written in ASCII in this context; undefined if it cannot be, or if that is not certain. */
export function spelledFor(
  context: Context,
  text: string,
  xmlVersion: XmlVersion = '1.0',
): string | undefined {
  if (context.caveat || context.literal?.hasNewerEscapes) return undefined;
  // A kind whose escapes depend on the site has none of its own here.
  if (context.literal?.escape) return spelled(context.literal, text, { mustEscape: () => true });
  if (!context.format) return undefined;
  let spellings = remembered.get(context);
  if (!spellings || spellings.size > MAX_REMEMBERED)
    remembered.set(context, (spellings = new Map<string, string>()));
  const key = xmlVersion + text;
  if (!spellings.has(key)) spellings.set(key, spell(context.format, context, text, xmlVersion));
  return spellings.get(key);
}
