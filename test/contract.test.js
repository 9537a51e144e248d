// The public contract. A list here may grow; nothing in it may be removed or renamed.
import assert from 'node:assert/strict';
import { readManifest } from '../scripts/lib/paths.mjs';
import * as core from '../src/core';
import { RULE_IDS } from '../src/core/rules/registry';
import { OPTION_VALUES } from '../src/core/formats/parts/options';

const { contributes } = readManifest();

const pins = (title, actual, expected) =>
  it(title, () => assert.deepEqual([...actual].sort(), expected.trim().split(/\s+/).sort()));

const RULES = `xml-illegal-character xml-illegal-reference xml-surrogate-references xml-malformed-reference
  xml-bare-ampersand xml-undeclared-entity xml-bare-less-than xml-cdata-end xml-comment-hyphens
  unpaired-surrogate unpaired-surrogate-escape not-nfc control-character bidi-control invisible-character
  mojibake encoding-mismatch replacement-character check-limit lookalike-punctuation mixed-script
  xml-late-declaration mark-before-shebang shell-crlf invalid-escape unescaped-control android-apostrophe
  html-reference escaped-twice`;

describe('the public contract', () => {
  pins(
    'exports',
    Object.keys(core),
    'ConversionError check createEscaper defineFormat escape fixAll formats inspect pasteAt unescape valueAt withValue',
  );
  pins(
    'command ids',
    contributes.commands.map(({ command }) => command),
    `escape unescape escapeHere unescapeHere repeatLast pasteEscaped copyUnescaped openUnescaped normalize
     makeReadable makeAscii compare
     fixAll checkWorkspace checkFolder clearWorkspaceResults
     fixWorkspace fixFolder applyFixes toggleFixes discardFixes undoFixes checkFile saveRepairedCopy
     inspect insertCharacter editUnescaped restoreGarbled`.replace(/\S+/g, 'escapade.$&'),
  );
  pins(
    'format ids',
    core.formats.map(({ id }) => id),
    `xml-text xml-attribute xml-cdata xml-lossless html json javascript javascript-template javascript-html
     java java-char unicode-escapes properties python c csharp go rust php ruby kotlin swift dart powershell css regex shell sql csv base64
     uri-component uri-form uri-path uri-query uri-fragment uri-cpp
     url yaml toml markdown android hex quoted-printable mime-header ooxml`,
  );
  pins(
    'format options',
    Object.keys(OPTION_VALUES),
    'ascii illegal malformed xmlVersion numeric legacyNames quote inside quotes formulas bytes percentU charset',
  );
  pins('rule ids', RULE_IDS, RULES);
  pins(
    'setting names',
    contributes.configuration.flatMap(({ properties }) => Object.keys(properties)),
    `hover inlayHints lineBreaks allowedCharacters fixOnSave.additionalRules customFormats exclude ${RULES.replace(/\S+/g, 'rules.$&')}`.replace(
      /\S+/g,
      'escapade.$&',
    ),
  );

  it('reads version 1 of the comments that turn rules off', () => {
    const lines = [
      'a\u200B = 1 # escapade-disable-line',
      '# escapade-disable-next-line not-nfc, invisible-character -- a reason',
      'b\u200B = 2',
      'c\u200B = 3',
      '# escapade-disable invisible-character',
      'd\u200B = 4',
    ];
    const text = lines.join('\n');
    const flagged = core.check(text, { languageId: 'python' }).map(({ start }) => text[start - 1]);
    assert.deepEqual(flagged, ['c']);
  });

  pins(
    'values of the hover setting',
    contributes.configuration[0].properties['escapade.hover'].enum,
    'problems notable nonAscii all off',
  );

  it('reads version 1 of xml-lossless', () =>
    assert.equal(core.unescape('xml-lossless', '##1;#0;#55357;#65535;'), '#1;\0\uD83D\uFFFF'));
});
