import { ConversionError } from '../text/conversion-error';
import type { Job } from '../text/job';
import { codePointAt, unitCount } from './code-points';
import { ATTACHES, normalizationFlags } from './properties';

export const NORMALIZATION_FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD'] as const;
export type NormalizationForm = (typeof NORMALIZATION_FORMS)[number];

/** `normalize` is quadratic in a run of marks. UAX #15 holds that real text needs no more than 30. */
export const MAX_MARK_RUN = 1000;

const STEP = 16_384;

function attaches(value: number, form: NormalizationForm): boolean {
  if (value < 0x300) return false;
  // A compatibility character can turn into a mark or a Hangul vowel, as U+FF9E and U+314F do.
  const first = form.includes('K') ? codePointAt(String.fromCodePoint(value).normalize('NFKD'), 0) : value;
  return (normalizationFlags(first) & ATTACHES) !== 0;
}

/** Normalizes in steps that end where nothing can combine. Refuses a run of marks above the limit. */
export function* normalizeJob(text: string, form: NormalizationForm): Job<string> {
  let result = '';
  let done = 0;
  let base = 0;
  for (let at = 0; at < text.length;) {
    const value = codePointAt(text, at);
    if (!attaches(value, form)) {
      base = at;
      if (at - done >= STEP) {
        result += text.slice(done, at).normalize(form);
        done = at;
        yield done / text.length;
      }
    } else if (at - base > MAX_MARK_RUN) {
      const reason = `More than ${MAX_MARK_RUN} combining marks in a row are too many to normalize.`;
      throw new ConversionError('limit-exceeded', reason, base, at - base);
    }
    at += unitCount(value);
  }
  return result + text.slice(done).normalize(form);
}
