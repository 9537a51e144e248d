import * as vscode from 'vscode';
import { languageOfValue } from '../../core/fragments';
import type { Hover, Hovered } from '../../core/inspect';
import { notation, notations, visible } from '../../core/unicode';
import { isView } from '../reading/view';
import { withoutMarkdown as literal } from '../shared/messages';
import { type HoverLink, linkTo } from './hover-links';
import { glyph, properties, units } from './wording';

/** As many as the longest emoji in common use has; more would make the hover scroll. */
const MAX_ROWS = 7;
const DOT = ' \xB7 ';

const COMMANDS = [
  'copySpelling',
  'replaceWithSpelling',
  'showCharacter',
  'editUnescaped',
  'chooseHovers',
] as const;

function link(title: string, name: (typeof COMMANDS)[number], argument: HoverLink): string {
  const query = encodeURIComponent(JSON.stringify([argument])).replace(/[()]/g, (char) =>
    char === '(' ? '%28' : '%29',
  );
  return `[${title}](command:escapade.${name}?${query} "${title}")`;
}

const joined = (separator: string, ...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(separator);

function xmlVerdict({ xml }: Hovered): string {
  return xml['1.0'] === xml['1.1']
    ? `XML 1.0 and 1.1: ${xml['1.0']}`
    : `XML 1.0: ${xml['1.0']}, 1.1: ${xml['1.1']}`;
}

function briefly({ text, codePoints }: Hovered, argument: HoverLink): string {
  const [first] = codePoints;
  const name = first && codePoints.length === 1 ? first.name : first?.script;
  return `\`${notations(text, 4)}\` ${literal(name ?? '')}${DOT}${link('More', 'showCharacter', argument)}`;
}

function inFull(hovered: Hovered, argument: HoverLink, isXml: boolean): string {
  const { text, escape, name, codePoints, omitted, isCut, nfc, nfd, spelling, isReplaceable, rules } =
    hovered;
  const shown = codePoints.slice(0, MAX_ROWS);
  const more = codePoints.length - shown.length + omitted;
  // The problem above says what XML makes of it.
  const isRejected = rules.some((rule) => rule.startsWith('xml-'));
  // What cannot be seen would be shown by its code point, which its row has.
  const picture = !/^\u27E8.*\u27E9$/.test(glyph(text)) && `**${literal(glyph(text))}**`;
  const lead = escape && `${literal(visible(escape, 40))} ${isRejected ? 'is meant as' : 'stands for'}`;
  const title = joined(' ', lead, picture, name && literal(name));
  const rows = shown.map(
    (info) => `\`${notation(info.value)}\` ${literal(info.name)} \u2014 *${literal(properties(info))}*`,
  );
  const ellipsis = more > 0 ? ' \u2026' : '';
  const isSpelledSo = escape !== undefined && spelling?.toLowerCase() === escape.toLowerCase();
  return joined(
    '  \n',
    ...(rows.length === 1 && !escape ? [joined(' ', title, ...rows)] : [title, ...rows]),
    more > 0 && `\u2026 and ${isCut ? 'at least ' : ''}${more.toLocaleString('en')} more`,
    joined(
      DOT,
      `UTF-8 \`${units(shown, 'utf8')}\`${ellipsis}`,
      text.length > 1 && `UTF-16 \`${units(shown, 'utf16')}\`${ellipsis}`,
      nfc && `NFC ${notations(nfc, 4)}`,
      nfd && nfd !== nfc && `NFD ${notations(nfd, 4)}`,
      isXml && !isRejected && xmlVerdict(hovered),
    ),
    spelling !== undefined &&
      !isSpelledSo &&
      joined(
        DOT,
        `Write as ${literal(visible(spelling, 44))}`,
        link('Copy', 'copySpelling', argument),
        isReplaceable && link('Replace', 'replaceWithSpelling', argument),
      ),
  );
}

/** Its fence is longer than any in the value, so nothing in there can be taken for a link. */
function codeBlock(value: string): string {
  const fence = '`'.repeat(Math.max(2, ...(value.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const lines = value.split(/\r?\n/).map((line) => visible(line, line.length));
  // A line break at the end would not be seen.
  const text = lines.join('\n').replace(/\n$/, visible('\n'));
  return `${fence}${languageOfValue(value).languageId}\n${text}\n${fence}`;
}

export function hoverContent(
  document: vscode.TextDocument,
  { characters, decoded, isXml }: Hover,
): vscode.MarkdownString {
  const sections = characters.map((each) => {
    const argument = linkTo(document, each.start);
    return each.isBrief ? briefly(each, argument) : inFull(each, argument, isXml);
  });
  const isShown = characters.some(({ text, escape }) => escape && text === decoded?.value);
  const { uri } = document;
  const canEdit = decoded && !isView(uri) && vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== false;
  const isOneLine = !decoded && characters.every(({ isBrief }) => isBrief);
  const links = joined(
    DOT,
    canEdit && link('Edit Unescaped', 'editUnescaped', linkTo(document, decoded.offset)),
    !isOneLine && link('Fewer hovers', 'chooseHovers', linkTo(document, 0)),
  );
  const content = new vscode.MarkdownString(
    decoded
      ? joined('\n\n', ...sections, !isShown && codeBlock(decoded.value), links)
      : joined(DOT, sections.join('\n\n'), links),
  );
  content.isTrusted = { enabledCommands: COMMANDS.map((name) => `escapade.${name}`) };
  return content;
}
