// The table behind src/core/unicode/everyday.ts. Its lines are "key=name|name=keywords".
import { createRequire } from 'node:module';
import { characterEntitiesHtml4 } from 'character-entities-html4';
import { encodeHTML } from 'entities';
import iconv from 'iconv-lite';

const require = createRequire(import.meta.url);

/** The code points in base 36, without U+FE0F. */
export const keyOf = (text) =>
  [...text.replaceAll('\uFE0F', '')].map((part) => part.codePointAt(0).toString(36)).join('.');

const wordsOf = (text) => text.toLowerCase().match(/[a-z\d+]+/g) ?? [];

function emojiLine({ emoji, hexcode, label, tags = [] }) {
  const codes = ['github', 'emojibase'].flatMap(
    (set) => require(`emojibase-data/en/shortcodes/${set}.json`)[hexcode] ?? [],
  );
  const names = new Map([[wordsOf(label).join(' '), label]]);
  for (const code of codes.map((each) => wordsOf(each).join(' ')))
    if (!names.has(code)) names.set(code, code);
  const keywords = new Set(wordsOf(`${tags} ${codes}`).filter((word) => !wordsOf(label).includes(word)));
  return `${keyOf(emoji)}=${[...names.values()].join('|')}=${[...keywords].join(' ')}`;
}

export function everydayNames() {
  const emoji = require('emojibase-data/en/data.json').filter(({ group }) => group !== undefined);
  const html4 = new Map(Object.entries(characterEntitiesHtml4).map(([name, char]) => [char, name]));
  const entityOf = (char) => html4.get(char) ?? /^&(\w+);$/.exec(encodeHTML(char))?.[1];
  const line = (char) => `${keyOf(char)}=${entityOf(char) ?? ''}`;

  const bytes = Buffer.from(Array.from({ length: 0xe0 }, (_, index) => 0x20 + index));
  const printed = iconv.decode(bytes, 'windows-1252').replace(/[\x7F\uFFFD]/g, '');
  // Small letters first, which decides between the names that HTML tells apart by case alone.
  const common = [...new Set([...printed, ...html4.keys()])].sort(
    (a, b) => /\p{Lu}/u.test(a) - /\p{Lu}/u.test(b),
  );
  const named = Array.from({ length: 0xd800 }, (_, value) => String.fromCharCode(value)).filter(
    (char) => !common.includes(char) && entityOf(char),
  );
  return {
    common: common.map(line).join('\n'),
    entity: named.map(line).join('\n'),
    emoji: emoji
      .sort((a, b) => a.order - b.order)
      .map(emojiLine)
      .join('\n'),
  };
}
