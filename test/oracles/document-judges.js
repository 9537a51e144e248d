// The judges for configuration files, documents and mail. They take and give what those in judges.js do.
import { Parser } from 'commonmark';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { parseXml } from '../support/xml';
import { run } from './run';

export const yaml = (texts) => texts.map((text) => parseYaml(`"${text}"`));
export const toml = (quote) => (texts) => texts.map((text) => parseToml(`a = ${quote}${text}${quote}`).a);

/** Anything but text and line breaks in one paragraph shows as its name. */
export const commonmark = (texts) =>
  texts.map((text) => {
    const paragraph = new Parser().parse(text).firstChild;
    if (paragraph && (paragraph.type !== 'paragraph' || paragraph.next)) return '(blocks)';
    let read = '';
    for (let node = paragraph?.firstChild; node; node = node.next)
      read += node.type === 'text' ? node.literal : node.type.endsWith('break') ? '\n' : `(${node.type})`;
    return read;
  });

/** The fields of a protocol buffer that have this number and a length. */
function fields(bytes, wanted) {
  const found = [];
  let at = 0;
  const varint = () => (bytes[at] < 0x80 ? bytes[at++] : bytes[at++] - 0x80 + 0x80 * varint());
  while (at < bytes.length) {
    const [key, number] = [varint(), varint()];
    if (key % 8 !== 2) continue;
    if (key >> 3 === wanted) found.push(bytes.subarray(at, at + number));
    at += number;
  }
  return found;
}

/** A compiled file has a header of 24 bytes, and then a ResourceTable as aapt2's Resources.proto defines it. */
export function aapt2(texts) {
  const name = (index) => `s${String(index).padStart(6, '0')}`;
  const strings = texts.map((text, at) => `<string name="${name(at)}" formatted="false">${text}</string>`);
  const [hex] = run(
    { 'strings.xml': `<resources>${strings.join('\n')}</resources>` },
    ['install', '-D', 'strings.xml', 'res/values/strings.xml'],
    ['aapt2', 'compile', '-o', '.', 'res/values/strings.xml'],
    ['python3', '-c', 'print(open("values_strings.arsc.flat", "rb").read().hex())'],
  );
  const file = Buffer.from(hex, 'hex');
  const down = (bytes, path) =>
    path.reduce((all, field) => all.flatMap((one) => fields(one, field)), [bytes]);
  const entries = down(file.subarray(24, 24 + file.readUInt32LE(16)), [2, 3, 3]);
  return entries.map((entry) => down(entry, [6, 2, 4, 2, 1]).join(''));
}

/** No parser of Office files is at hand, so this is the rule of ST_Xstring itself, after an XML parser. */
export const xstring = (texts) =>
  texts.map((text) =>
    parseXml(
      `<t>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</t>`,
    ).text.replace(/_x([0-9A-Fa-f]{4})_/g, (_, digits) => String.fromCharCode(parseInt(digits, 16))),
  );
