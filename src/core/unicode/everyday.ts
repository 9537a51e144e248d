// The characters that people ask for, with what they call them.
import { lazy } from '../text/lazy';
import { emojiSequences, everydayNames } from './names.generated';

/**
 * "common" is in Windows-1252 or has a name in HTML 4, and "entity" has one in today's HTML.
 * A "variant" is an emoji with a skin tone.
 */
export type Familiarity = 'common' | 'emoji' | 'entity' | 'variant';

export interface Everyday {
  readonly familiarity: Familiarity;
  /** For an emoji, CLDR's name and then its short codes. For others, HTML's names. */
  readonly names: string[];
  readonly keywords: string;
}

/** The tables leave U+FE0F out. UTS #51 has it after each emoji that would be shown as text without it. */
const qualified = (emoji: string): string =>
  emoji.replace(/(?!\p{Emoji_Presentation})\p{Emoji}(?!\p{Emoji_Modifier})/gu, '$&\uFE0F');

const textOf = (key: string): string =>
  String.fromCodePoint(...key.split('.').map((digits) => parseInt(digits, 36)));

export const everydayCharacters = lazy((): ReadonlyMap<string, Everyday> => {
  const all = new Map<string, Everyday>();
  for (const [familiarity, lines] of Object.entries(everydayNames()) as [Familiarity, string][]) {
    for (const line of lines.split('\n')) {
      const [key = '', names = '', keywords = ''] = line.split('=');
      const text = familiarity === 'emoji' ? qualified(textOf(key)) : textOf(key);
      all.set(text, { familiarity, names: names ? names.split('|') : [], keywords });
    }
  }
  for (const line of emojiSequences().trim().split('\n')) {
    const [key = '', name = ''] = line.split('=');
    const text = qualified(textOf(key));
    if (!all.has(text)) all.set(text, { familiarity: 'variant', names: [name], keywords: '' });
  }
  return all;
});
