// Which characters are easily taken for which.
import { lazy } from '../text/lazy';
import { LETTER_PAIRS, PUNCTUATION_PAIRS } from './lookalikes.generated';
import { scriptOf } from './properties';

const mapOf = (pairs: string): Map<string, string> =>
  new Map(Array.from(pairs.matchAll(/(.)(.)/g), ([, char = '', ascii = '']) => [char, ascii]));

/** The ASCII punctuation for each look-alike. To these come the comma and the full stop of Chinese, and the ellipsis. */
export const asciiPunctuation = lazy(() => mapOf(`${PUNCTUATION_PAIRS}\u3001,\u3002.`).set('\u2026', '...'));

const latinLetters = lazy(() => mapOf(LETTER_PAIRS));

/** The letters of today's alphabets, which alone are offered in place of a Latin one. */
const IN_USE = /[\u0391-\u03C9\u0401-\u045F]/;

/** The letter of a script that looks like this one, where one of the two is Latin. Accents are kept. */
export function lookalikeIn(script: string, letter: string): string | undefined {
  const [base = '', ...marks] = letter.normalize('NFD');
  const found =
    script === 'Latin'
      ? latinLetters().get(base)
      : [...latinLetters()].find(
          ([other, latin]) =>
            latin === base && IN_USE.test(other) && scriptOf(other.charCodeAt(0)) === script,
        )?.[0];
  const composed = found && (found + marks.join('')).normalize('NFC');
  return composed?.length === 1 ? composed : undefined;
}
