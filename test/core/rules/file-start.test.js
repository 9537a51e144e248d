import assert from 'node:assert/strict';
import { check } from '../../../src/core';
import { accepts, flags, offers } from '../../support/findings';

const DECLARATION = '<?xml version="1.0"?>';
const LATE = 'xml-late-declaration <?xml';

describe('the start of a file', () => {
  flags('xml', `\n${DECLARATION}<a/>`, LATE, `${DECLARATION}<a/>`);
  flags(
    'xml',
    `\uFEFF ${DECLARATION}<a>&</a>`,
    [LATE, 'xml-bare-ampersand &'],
    `\uFEFF${DECLARATION}<a>&amp;</a>`,
  );
  const licence = `<!-- ${'word '.repeat(400)}-->\n`;
  flags('xml', `${licence}${DECLARATION}\n<a/>`, LATE, `${DECLARATION}\n${licence}<a/>`);
  offers('xml', `Warning: x\n${DECLARATION}<a/>`, 'xml-late-declaration', `${DECLARATION}<a/>`);
  accepts('xml', `---\na: b\n---\n${DECLARATION}<a/>`);
  accepts('xml', `{{- $a := 1 -}}\n${DECLARATION}<a/>`);
  accepts('xml', `<a><![CDATA[${DECLARATION}]]><!-- ${DECLARATION} --></a>`);
  accepts('xml', '\n<?xml-stylesheet href="a"?><a/>');

  flags('shellscript', '\uFEFF#!/bin/sh\n', 'mark-before-shebang \uFEFF', '#!/bin/sh\n');
  accepts({ languageId: 'rust', encoding: 'utf8bom' }, '#![no_std]');
  accepts({ languageId: 'powershell', encoding: 'utf8bom' }, '#!/usr/bin/env pwsh\n');
  it('knows a mark by the encoding', () => {
    const [{ rule, fixes }] = check('#!/usr/bin/python\n', { languageId: 'python', encoding: 'utf8bom' });
    assert.deepEqual([rule, fixes[0].storage, fixes[0].edits], ['mark-before-shebang', 'no-mark', []]);
  });

  flags('shellscript', '#!/bin/sh\r\nls\r\n\r\n', 'shell-crlf #!/bin/sh', '#!/bin/sh\nls\n\n');
  accepts('shellscript', '#!/bin/sh\ncat <<A\nHTTP\r\nA\n');
  accepts('python', 'a = 1\r\n');
});
