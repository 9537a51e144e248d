// Three well-formed XML documents, each of `size` UTF-16 units or a little more.
import fs from 'node:fs';
import path from 'node:path';

/** One piece of memory, in the narrowest form that holds it, as text read from a file is. */
export const flat = (text) => Buffer.from(text).toString();

function generator(seed) {
  return (items) =>
    items[Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * items.length)];
}

const ENGLISH = "the quick brown fox jumps over lazy dog and it's fun to read 2024 report".split(' ');
const LANGUAGES = [
  'русский язык время года понедельник часовой пояс',
  '日本語 カレンダー 月曜日 標準時 ひらがな',
  'हिन्दी सोमवार समय क्षेत्र कैलेंडर वर्ष',
  'فارسی دوشنبه گاه\u200Cشماری زمان',
  '한국어 월요일 표준시 달력',
  'français février été größe mañana',
].map((words) => words.split(' '));
const EMOJI = ['😀', '🎉', '🚀', '👍🏽', '❤\uFE0F', '👨\u200D👩\u200D👧', '🇩🇪', '🔥', '😂'];

const phrase = (pick, words, count) => Array.from({ length: count }, () => pick(words)).join(' ');

const LINES = {
  'dense markup': (pick) =>
    `<li class="${pick(ENGLISH)}"><a href="/p?a=1&amp;b=2"><b>${phrase(pick, ENGLISH, 2)}</b></a></li>\n`,
  'multilingual XML': (pick) =>
    `\t\t<name type="${pick(ENGLISH)}">${phrase(pick, pick(LANGUAGES), pick([1, 2, 4, 8]))}</name>\n`,
  'emoji-heavy text': (pick) =>
    `${phrase(pick, [...ENGLISH, ...EMOJI], 9)} ${pick(['&amp;', '<br/>', '"so"', '!', '?', '...'])}\n`,
};

function documentOf(size, nextPiece) {
  const pieces = [];
  for (let length = 0; length < size; length += pieces.at(-1).length) pieces.push(nextPiece(pieces.length));
  return flat(`<root>${pieces.join('')}</root>`);
}

export function generated(name, size) {
  const pick = generator(1);
  return documentOf(size, () => LINES[name](pick));
}

/** From a folder: its XHTML and HTML files, its XML files, and its text files, in that order. */
function fromFolder(folder, name, size) {
  const kind = { 'dense markup': /\.x?html$/, 'multilingual XML': /\.xml$/, 'emoji-heavy text': /\.txt$/ }[
    name
  ];
  const texts = fs
    .readdirSync(folder)
    .filter((file) => kind.test(file))
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8'));
  if (texts.length === 0) throw new Error(`${folder} has no file that matches ${kind}.`);
  // So that they can share one root, prologues go, and so do the entities that those declared.
  const bodies = texts.map((text) =>
    name === 'emoji-heavy text'
      ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
      : text.replace(/<\?xml[^>]*>|<!DOCTYPE[^>]*>|&(?!amp;|lt;|gt;|quot;)\w+;/g, ''),
  );
  return documentOf(size, (index) => bodies[index % bodies.length]);
}

export const workloads = (folder, size = 1_000_000) =>
  Object.keys(LINES).map((name) => ({
    name,
    text: folder ? fromFolder(folder, name, size) : generated(name, size),
  }));
