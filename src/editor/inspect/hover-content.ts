import * as vscode from 'vscode';
import type { PlacedInspection } from '../../core/inspect';
import { notation, notations, visible } from '../../core/unicode';
import { withoutMarkdown as literal } from '../shared/messages';
import { type HoverLink, linkTo } from './hover-links';
import { glyph, properties, units } from './wording';

/** As many as the longest emoji in common use has; more would make the hover scroll. */
const MAX_ROWS = 7;
const DOT = ' \xB7 ';

const COMMANDS = ['copySpelling', 'replaceWithSpelling', 'chooseHovers'] as const;

function link(title: string, name: (typeof COMMANDS)[number], argument: HoverLink): string {
  const query = encodeURIComponent(JSON.stringify([argument])).replace(/[()]/g, (char) =>
    char === '(' ? '%28' : '%29',
  );
  return `[${title}](command:escapade.${name}?${query} "${title}")`;
}

function xmlVerdict({ xml }: PlacedInspection): string {
  return xml['1.0'] === xml['1.1']
    ? `XML 1.0 and 1.1: ${xml['1.0']}`
    : `XML 1.0: ${xml['1.0']}, 1.1: ${xml['1.1']}`;
}

function linesFor(inspection: PlacedInspection, argument: HoverLink): string[] {
  const { text, escape, name, codePoints, omitted, isCut, nfc, nfd, spelling, isReplaceable } = inspection;
  const shown = codePoints.slice(0, MAX_ROWS);
  const more = codePoints.length - shown.length + omitted;
  const title = [
    escape && `${literal(visible(escape, 40))} stands for`,
    `**${literal(glyph(text))}**`,
    name && literal(name),
  ];
  const ellipsis = more > 0 ? ' \u2026' : '';
  const facts = [
    nfc && `NFC ${notations(nfc, 4)}`,
    nfd && `NFD ${notations(nfd, 4)}`,
    xmlVerdict(inspection),
  ];
  const links = [
    link('Copy', 'copySpelling', argument),
    isReplaceable && link('Replace', 'replaceWithSpelling', argument),
  ];
  return [
    title.filter(Boolean).join(' '),
    ...shown.map(
      (info) => `\`${notation(info.value)}\` ${literal(info.name)} \u2014 *${literal(properties(info))}*`,
    ),
    more > 0 && `\u2026 and ${isCut ? 'at least ' : ''}${more.toLocaleString('en')} more`,
    `UTF-8 \`${units(shown, 'utf8')}\`${ellipsis}${DOT}UTF-16 \`${units(shown, 'utf16')}\`${ellipsis}`,
    facts.filter(Boolean).join(DOT),
    spelling !== undefined &&
      [`Write as ${literal(visible(spelling, 44))}`, ...links].filter(Boolean).join(DOT),
  ].filter((line) => line !== false);
}

export function hoverContent(
  document: vscode.TextDocument,
  inspections: PlacedInspection[],
): vscode.MarkdownString {
  const sections = inspections.map((inspection) =>
    linesFor(inspection, linkTo(document, inspection.start)).join('  \n'),
  );
  const content = new vscode.MarkdownString(
    sections.join('\n\n') + DOT + link('Fewer hovers', 'chooseHovers', linkTo(document, 0)),
  );
  content.isTrusted = { enabledCommands: COMMANDS.map((name) => `escapade.${name}`) };
  return content;
}
