// The files that `npm start` opens. They are written from here, so that their faults can be seen as escapes.
import fs from 'node:fs';
import path from 'node:path';

export const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

/** A name for the folder that tests run in. In a URI, its space and its accent are escaped. */
export const AWKWARD_NAME = 'caf\xE9 samples';

const ORDER = { customer: 'Zo\xEB', note: 'Ring twice, say "pizza"', items: ['Margherita', 'Tiramisu'] };

const SAMPLES = {
  'README.md': `# Samples for Escapade

These are scratch copies: change them freely. The commands are under "Escapade" in the context menu.

- feed.xml: hover over a squiggle, open its light bulb, then run "Fix All in File".
- utf16.xml: a control, half of an emoji and a decomposed letter.
- latin1.xml: opened in the wrong encoding. The light bulb reopens it.
- escape.xml, escape.js: put the cursor in a value and run "Escape for Here" or "Unescape Here".
- server.log: put the cursor in a quoted value and run "Open Unescaped" or "Unescape...".
- request.json: put the cursor in the long string and run "Edit Unescaped".
- words.txt: hover over the characters. Select the first two lines and run "Compare Characters".
`,
  'feed.xml': `<?xml version="1.0" encoding="UTF-8"?>
<feed>
  <title>Q&A night at the cafe\u0301</title>
  <link href="/events?day=3&lang=de"/>
  <entry>
    <title>Tickets\x08 cost < 10&nbsp;\u20AC</title>
    <summary>Bring friends &#55357;&#56832; \u{1F468}\u200D\u{1F469}\u200D\u{1F467}</summary>
    <action>L\xC3\xB6schen</action>
    <author>ad\u200Bmin</author>
  </entry>
</feed>
`,
  'utf16.xml': utf16(
    '<?xml version="1.0" encoding="UTF-16"?>\n<note>a\x08b \uD83Dc e\u0301\u{1F600}</note>\n',
  ),
  'latin1.xml': Buffer.from(
    '<?xml version="1.0" encoding="ISO-8859-1"?>\n<city>Z\xFCrich</city>\n',
    'latin1',
  ),
  'escape.xml':
    '<report where="price < 10 && stock > 0">\n  <title>Fish &amp; Chips &#x1F41F;</title>\n</report>\n',
  'escape.js': 'const path = "C:\\new\\table";\nconst smile = "\\uD83D\\uDE00";\n',
  'server.log':
    'INFO request body="{\\"user\\":\\"Zo\\u00eb\\",\\"tags\\":[\\"a\\",\\"b\\"]}" took=3ms\nINFO search q="Fish%2520%2526amp%253B%2520Chips"\n',
  'request.json': `${JSON.stringify({ method: 'POST', body: JSON.stringify(ORDER, undefined, 2) }, undefined, 2)}\n`,
  'words.txt': 'caf\xE9\ncafe\u0301\n\u{1F468}\u200D\u{1F469}\u200D\u{1F467} \uD55C \u4E2D pass\u200Bword\n',
};

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

export const writeSamples = (folder) => writeFiles(folder, SAMPLES);
