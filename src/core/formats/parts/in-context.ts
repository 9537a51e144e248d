// The encoder for formats where it depends on a character's neighbours whether it needs an escape.
import { TextBuilder } from '../../text/builder';
import { matchAt } from '../../text/matching';
import { codePointAt, cutBefore } from '../../unicode/code-points';
import type { Encoder } from './format';

/** Further than any pattern looks to either side. */
const REACH = 40;

/** `unsafe` is global and matches one character. In it, `^` and `$` are the ends of the whole text. */
export const contextEncoder =
  (unsafe: RegExp, code: (value: number) => string): (() => Encoder) =>
  () => {
    let kept = '';
    /** How much of `kept` is written already, and only there to be looked back at. */
    let written = 0;
    function encode(text: string, limit: number): string {
      const result = new TextBuilder();
      let copied = written;
      for (let match; (match = matchAt(unsafe, text, copied)) && match.index < limit;) {
        result.append(text, copied, match.index, code(codePointAt(text, match.index)));
        copied = match.index + match[0].length;
      }
      const start = Math.max(0, limit - REACH);
      [kept, written] = [text.slice(start), limit - start];
      return result.finish(text.slice(0, limit), copied);
    }
    return {
      write(chunk) {
        const text = kept + chunk;
        return encode(text, Math.max(written, cutBefore(text, text.length - REACH)));
      },
      end: () => encode(kept, kept.length),
    };
  };
