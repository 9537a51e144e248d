import { assert } from 'chai';
import * as vscode from 'vscode';
import { execute, open, run, withSetting } from './support';

const CURSOR = '\u2038';

/** The Markdown of our hover at the cursor, or '' if there is none. */
async function hoverAt({ document, selection }) {
  const hovers = await execute('vscode.executeHoverProvider', document.uri, selection.active);
  return (
    hovers
      .flatMap(({ contents }) => contents.map(({ value }) => value))
      .find((value) => value.includes('escapade.')) ?? ''
  );
}

const hoverIn = async (name, source) => hoverAt(await open(name, source));

function linkIn(markdown, command) {
  const query = new RegExp(`command:escapade\\.${command}\\?(\\S+)`).exec(markdown)?.[1];
  // VS Code decodes it twice.
  return query && JSON.parse(decodeURIComponent(decodeURIComponent(query)))[0];
}

describe('the hover', () => {
  it('gives each code point of the grapheme, with its units', async () => {
    const hover = await hoverIn('a.txt', `${CURSOR}e\u0301`);
    for (const part of [
      'U+0065',
      'U+0301',
      'COMBINING ACUTE ACCENT',
      'Nonspacing Mark',
      '65 CC 81',
      '0065 0301',
      'NFC U+00E9',
    ])
      assert.include(hover, part);
  });

  it('is not on plain ASCII', async () => assert.equal(await hoverIn('a.txt', `a${CURSOR}bc \xE9`), ''));
  it('is on a flagged ASCII character, but not on every letter of a finding', async () => {
    assert.include(await hoverIn('a.xml', `<a>${CURSOR}&foo;</a>`), 'AMPERSAND');
    assert.equal(await hoverIn('a.xml', `<a>&f${CURSOR}oo;</a>`), '');
  });
  it('explains an escape', async () =>
    assert.include(await hoverIn('a.json', `"\\uD83D\\uDE${CURSOR}00"`), 'GRINNING FACE'));
  it('cuts a flood of marks short', async () =>
    assert.include(await hoverIn('a.txt', `${CURSOR}a${'\u0301'.repeat(500)}`), 'and 494 more'));

  it('reaches a zero-width character from either side', async () => {
    for (const source of [`${CURSOR}a\u200Bb`, `a\u200B${CURSOR}b`, `a\u200B${CURSOR}`])
      assert.include(await hoverIn('a.txt', source), 'ZERO WIDTH SPACE');
  });

  it('has one line for a letter, and none in a comment', async () => {
    assert.equal(await hoverIn('a.ts', `// ${CURSOR}\u4E2D`), '');
    const hover = await hoverIn('a.ts', `"${CURSOR}\u0436"`);
    assert.match(hover, /^`U\+0436` CYRILLIC SMALL LETTER ZHE \xB7 \[More\].*$/);
    assert.match((await run('showCharacter', linkIn(hover, 'showCharacter'))).message, /^1 grapheme/);
    await execute('workbench.action.closePanel');
  });

  it('speaks of XML only in XML, and leaves the verdict to the problem', async () => {
    assert.notInclude(await hoverIn('a.ts', `"${CURSOR}\u{1F600}"`), 'XML');
    assert.include(await hoverIn('a.xml', `<a>${CURSOR}\u{1F600}</a>`), 'XML 1.0 and 1.1: allowed');
    const hover = await hoverIn('a.xml', `<a>&#55${CURSOR}357;&#56832;</a>`);
    assert.include(hover, 'GRINNING FACE');
    assert.notMatch(hover, /allowed|stands for/);
  });

  it('shows the whole value as text, with a link that edits it', async () => {
    const value = '"caf\xE9"\n```\n[a](command:b)';
    const hover = await hoverIn('a.json', `"${CURSOR}${JSON.stringify(value).slice(1)}`);
    assert.include(hover, `\`\`\`\`markdown\n${value}\n\`\`\`\`\n`);
    await run('editUnescaped', linkIn(hover, 'editUnescaped'));
    assert.equal(vscode.window.activeTextEditor.document.getText(), value);
  });

  it('follows its setting', async () => {
    for (const [mode, expected] of Object.entries({
      nonAscii: [false, true, true],
      problems: [false, false, true],
      all: [true, true, true],
      off: [false, false, false],
    })) {
      await withSetting('escapade.hover', mode, async () => {
        const shown = [];
        for (const char of 'a\u4E2D\x01') shown.push((await hoverIn('a.txt', CURSOR + char)) !== '');
        assert.deepEqual(shown, expected, mode);
      });
    }
  });

  it('has links that copy and replace, and that refuse once the text has changed', async () => {
    const editor = await open('a.xml', `<a>${CURSOR}\u{1F600}\xE9</a>`);
    const link = linkIn(await hoverAt(editor), 'replaceWithSpelling');
    await run('copySpelling', link);
    assert.equal(await vscode.env.clipboard.readText(), '&#x1F600;');
    for (const wrong of [
      undefined,
      { ...link, offset: 0.5 },
      { ...link, offset: 999 },
      { ...link, uri: 'file:///other' },
    ]) {
      assert.isFalse((await run('replaceWithSpelling', wrong)).done);
    }
    await run('replaceWithSpelling', { ...link, text: 'injected' });
    assert.match((await run('replaceWithSpelling', link)).message, /has changed/);
    assert.equal(editor.document.getText(), '<a>&#x1F600;\xE9</a>');
  });

  it('does not offer to replace where an escape would mean something else', async () => {
    for (const [name, source] of [
      ['a.py', `r"${CURSOR}\xE9"`],
      ['a.xml', `<a>${CURSOR}\u0301</a>`],
    ]) {
      await withSetting('escapade.hover', 'nonAscii', async () => {
        const hover = await hoverIn(name, source);
        assert.include(hover, 'Copy');
        assert.notExists(linkIn(hover, 'replaceWithSpelling'));
      });
    }
  });
});

describe('Inspect Selection', () => {
  afterEach(() => execute('workbench.action.closePanel'));

  it('counts a large selection', async () => {
    await open('a.txt', `\u27E6${'e\u0301\u{1F600}\n'.repeat(200_000)}\u27E7`);
    assert.equal(
      (await run('inspect')).message,
      '600,000 graphemes \xB7 800,000 code points \xB7 1,000,000 UTF-16 units \xB7 1,600,000 UTF-8 bytes',
    );
  });

  it('compares two selections', async () => {
    await open('a.txt', '\u27E6\uFB01t\u27E7 \u27E6fit\u27E7');
    assert.match((await run('inspect')).message, /equal after NFKC/);
  });
});
