import assert from 'node:assert/strict';
import { check, fixAll } from '../../../src/core';
import { IncrementalCheck, suppressingFixes } from '../../../src/core/check';
import { applyEdits, finish } from '../../../src/core/text';
import { shown } from '../../support/text';

const Z = 'a\u200Bb';
const linesOf = (text, languageId) =>
  check(text, { languageId }).map(({ start }) => text.slice(0, start).split('\n').length);

describe('a suppression comment', () => {
  for (const [languageId, text, lines] of [
    ['python', `${Z}\n${Z} # escapade-disable-line\n${Z}`, [1, 3]],
    ['python', `${Z}\r\n# escapade-disable-next-line\r\n${Z}\r\n${Z}`, [1, 4]],
    ['java', `${Z}\n/* escapade-disable-line */ ${Z}\n${Z}`, [1, 3]],
    ['java', `${Z}\n// escapade-disable\n${Z}\n${Z}`, [1]],
    ['java', `${Z} // escapade-disable-line not-nfc, invisible-character -- why`, []],
    ['java', `${Z} // escapade-disable-line not-nfc: invisible-character`, [1]],
    ['java', `${Z} // escapade-disable-line invisible-charater`, [1]],
    ['java', `${Z} // see escapade-disable-line`, [1]],
    ['java', `${Z} // escapade-disable-lines\n${Z}`, [1, 2]],
    ['java', `f("// escapade-disable");\n${Z} "// escapade-disable-line"`, [2]],
    ['java', `// ${Z}\n// escapade-disable invisible-character\n${Z}`, []],
    ['xml', '<a>\n<!-- escapade-disable-next-line xml-bare-ampersand-->\n&\n&</a>', [4]],
    ['shellscript', '#!/bin/sh\r\n# escapade-disable shell-crlf\r\n', []],
    ['dockerfile', `RUN ${Z} # escapade-disable-line`, []],
    ['yaml', `run: |\n  ${Z} # escapade-disable-line\na: |\n  ${Z} # escapade-disable-line`, [4]],
    ['markdown', `${Z} <!-- escapade-disable-line -->\n\n\`\`\`\n# escapade-disable\n\`\`\`\n${Z}`, [6]],
    ['lua', `${Z} -- escapade-disable-line\n${Z} "escapade-disable-line"`, [2]],
    ['python', `x\n# escapade-disable-next-line\n${`${Z} `.repeat(9000)}\n${Z}`, [4]],
    ['plaintext', `x\n# escapade-disable\n${'word\n'.repeat(9000)}${Z}`, []],
  ])
    it(`${languageId} ${shown(text.slice(0, 90))}`, () => assert.deepEqual(linesOf(text, languageId), lines));

  it('keeps Fix All away', () =>
    assert.equal(
      fixAll(`${Z} # escapade-disable-line\n${Z}`, { languageId: 'python' }),
      `${Z} # escapade-disable-line\nab`,
    ));
});

describe('the comments on offer', () => {
  const [LINE, FILE] = [
    'escapade-disable-next-line invisible-character',
    'escapade-disable invisible-character',
  ];
  function offered(languageId, text) {
    const options = { languageId };
    const checker = new IncrementalCheck(text, options);
    finish(checker.update());
    const results = suppressingFixes(checker, options, check(text, options)[0]).map(({ edits }) =>
      applyEdits(text, edits),
    );
    for (const result of results) assert.deepEqual(check(result, options), [], result);
    return results;
  }

  for (const [ids, open, close = ''] of [
    ['python ruby shellscript powershell toml dotenv properties', '#'],
    ['javascript typescript java c csharp go rust kotlin swift dart jsonc scss', '//'],
    ['sql', '--'],
    ['css', '/*', ' */'],
  ])
    for (const id of ids.split(' '))
      it(`are those of ${id}`, () =>
        assert.deepEqual(offered(id, `x=1\n  y=${Z}`), [
          `x=1\n  ${open} ${LINE}${close}\n  y=${Z}`,
          `${open} ${FILE}${close}\nx=1\n  y=${Z}`,
        ]));

  for (const [id, text, expected] of [
    [
      'xml',
      `<?xml version="1.0"?>\r\n<a>${Z}</a>`,
      [LINE, FILE].map((each) => `<?xml version="1.0"?>\r\n<!-- ${each} -->\r\n<a>${Z}</a>`),
    ],
    ['php', `<?php\n${Z}`, [LINE, FILE].map((each) => `<?php\n// ${each}\n${Z}`)],
    ['yaml', `a:\n  b: ${Z}`, [`a:\n  # ${LINE}\n  b: ${Z}`, `# ${FILE}\na:\n  b: ${Z}`]],
    ['lua', `x\n${Z}`, [`-- ${FILE}\nx\n${Z}`]],
    ['json', `"${Z}"`, []],
    ['plaintext', Z, []],
  ])
    it(`${id} ${shown(text)}`, () => assert.deepEqual(offered(id, text), expected));

  for (const [id, text] of [
    ['python', `a = """\n${Z}\n"""`],
    ['python', `a = \\\n${Z}`],
    ['yaml', `a: |\n  b: ${Z}`],
    ['yaml', `a: b\n  ${Z}`],
    ['shellscript', `cat <<A\n${Z}\nA`],
    ['dockerfile', `RUN a \\\n ${Z}`],
    ['xml', `<a>b\n${Z}</a>`],
    ['xml', `<a\n b="${Z}"/>`],
    ['typescriptreact', `x = <a>\n${Z}</a>`],
    ['html', `<script type="application/json">{\n"a": "${Z}"}</script>`],
  ])
    it(`have none for the line in ${id} ${shown(text)}`, () =>
      assert.deepEqual(
        offered(id, text).map((result) => result.includes(LINE)),
        [false],
      ));

  it('add to the comment that is there', () =>
    assert.equal(
      offered('python', `# escapade-disable-next-line not-nfc -- why\n${Z}`)[0],
      `# escapade-disable-next-line not-nfc, invisible-character -- why\n${Z}`,
    ));
});
