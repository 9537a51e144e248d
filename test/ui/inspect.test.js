import assert from 'node:assert/strict';
import { STATUS, useWorkbench } from './support';

const TREE_ROW = '.part.panel .monaco-list-row';
const THEMES = [
  ['dark', 'Default Dark Modern', 'vs-dark'],
  ['high-contrast', 'Default High Contrast', 'hc-black'],
  ['light', 'Default Light Modern', 'vs'],
];

describe('inspection, through the user interface', () => {
  let ui;
  useWorkbench((opened) => (ui = opened));

  const hoverScrolls = async () =>
    (await ui.find('.monaco-hover-content')).evaluate((node) => node.scrollHeight > node.clientHeight + 2);

  for (const [name, theme, className] of THEMES) {
    it(`shows the hover and the view in the ${name} theme`, async () => {
      await ui.setTheme(theme, className);
      await ui.open('words.txt');
      await ui.press('Control+a');
      await ui.command('Escapade: Inspect Selection');
      await ui.find('.part.panel .message', '26 graphemes');
      await ui.find(TREE_ROW, 'U+00E9');
      await ui.command('View: Focus Active Editor Group');
      await ui.goTo(3, 1);
      assert.match(await ui.hover('FAMILY'), /U\+1F468 MAN.*U\+200D ZERO WIDTH JOINER.*UTF-8 F0 9F 91 A8/s);
      assert.equal(await hoverScrolls(), false);
      await ui.screenshot(`inspection-${name}`);
    });
  }

  it('reaches a zero-width character with the pointer', async () => {
    await ui.open('a.txt', 'a\u200Bb');
    const { x, y } = await (await ui.find('.editor-instance .view-line')).boundingBox();
    await ui.page.mouse.move(x + 3, y + 8, { steps: 4 });
    await ui.find('.monaco-hover', 'General Punctuation');
    await ui.screenshot('zero-width');
  });

  it('replaces a character by its link, and explains the escape', async () => {
    await ui.open('b.xml', '<a>\xA9</a>');
    await ui.goTo(1, 4);
    await ui.hover('Write as &#xA9;');
    await (await ui.find('.monaco-hover a', 'Replace')).click();
    await ui.shows('<a>&#xA9;</a>');
    await ui.goTo(1, 6);
    await ui.hover('&#xA9; stands for \xA9');
    await ui.screenshot('escape-hover');
  });

  it('shows markup from the document as text', async () => {
    await ui.open('c.xml', '<a>&lt;&#x5B;</a>');
    await ui.goTo(1, 5);
    await ui.hover('&lt; stands for <');
  });

  it('shows icons and links from the document as text in the view', async () => {
    await ui.open('j.txt', '$(zap) [a](command:b)\n<b>');
    await ui.press('Control+a', 'Shift+Alt+i', 'Shift+Home');
    await ui.command('Escapade: Inspect Selection');
    await ui.find(TREE_ROW, 'First difference');
    await ui.press('End');
    await ui.find(TREE_ROW, 'Selection 1: $(zap) [a](command:b)');
    await ui.find(TREE_ROW, 'Selection 2: <b>');
  });

  it('can be turned down from the hover', async () => {
    await ui.open('d.txt', '\u2192');
    await ui.hover('RIGHTWARDS ARROW');
    await (await ui.find('.monaco-hover a', 'Fewer hovers')).click();
    await ui.pick('On problems only');
    await ui.find(STATUS, 'set escapade.hover to problems');
  });

  it('shows the code point in the status bar, and inspects on a click', async () => {
    await ui.open('e.txt', 'a\u20AC');
    assert.equal(await ui.page.locator(STATUS, { hasText: 'U+' }).filter({ visible: true }).count(), 0);
    await ui.press('ArrowRight');
    await (await ui.find(STATUS, 'U+20AC')).click();
    await ui.find(TREE_ROW, 'Currency Symbol');
  });

  it('is usable by keyboard, marks problems, and selects a character', async () => {
    await ui.open('f.txt', 'ab\u200Be\u0301');
    await ui.press('Control+a');
    await ui.command('Escapade: Inspect Selection');
    await (
      await ui.find(TREE_ROW, 'ZERO WIDTH SPACE \xB7 invisible-character')
    )
      .locator('.codicon-info')
      .waitFor();
    await ui.press('End', 'ArrowRight');
    await ui.find(TREE_ROW, 'Nonspacing Mark');
    await ui.press('End', 'Enter');
    await ui.find(STATUS, 'Col 6 (1 selected)');
    await ui.screenshot('inspector');
  });

  it('says why two words differ', async () => {
    await ui.open('g.txt', 'caf\xE9\ncafe\u0301');
    await ui.press('Control+a', 'Shift+Alt+i', 'Shift+Home');
    await ui.command('Escapade: Inspect Selection');
    await ui.find('.part.panel .message', 'equal after NFC');
    await ui.find(TREE_ROW, 'U+0301 COMBINING ACUTE ACCENT');
    await ui.screenshot('comparison');
  });

  it('pages a selection of a million units', async () => {
    await ui.open('h.txt', 'some words, \u4E2D\u6587 \u{1F600}!!\n'.repeat(50_000));
    await ui.press('Control+a');
    await ui.command('Escapade: Inspect Selection');
    await ui.find(TREE_ROW, 'LATIN SMALL LETTER S');
    await ui.find('.part.panel .message', '1,000,000 UTF-16 units');
    await ui.screenshot('paged');
  });

  it('inserts a character by name, escaped for the place', async () => {
    await ui.open('i.json', '""');
    await ui.press('ArrowRight');
    await ui.command('Escapade: Insert Character\u2026');
    await ui.find('.quick-input-title', 'Insert Character');
    await ui.type('em dash');
    await ui.row('U+2014 EM DASH');
    await ui.screenshot('insert');
    await ui.press('Enter');
    await ui.pick('Escaped for here');
    await ui.shows('"\\u2014"');
  });
});
