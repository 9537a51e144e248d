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
    await ui.find(TREE_ROW, 'First: $(zap) [a](command:b)');
    await ui.find(TREE_ROW, 'Second: <b>');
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
    await (await ui.find(TREE_ROW, 'ZERO WIDTH SPACE \xB7 ')).locator('.codicon-info').waitFor();
    await ui.press('End', 'ArrowRight');
    await ui.find(TREE_ROW, 'Nonspacing Mark');
    await ui.press('End', 'Enter');
    await ui.find(STATUS, 'Col 6 (1 selected)');
    await ui.screenshot('inspector');
  });

  it('says why two words differ', async () => {
    await ui.open('g.txt', 'caf\xE9\ncafe\u0301');
    await ui.press('Control+a');
    await ui.command('Escapade: Compare Characters', 'compare');
    await ui.find('.part.panel .message', /as two characters.*equal after NFC/);
    await ui.find(TREE_ROW, 'U+0301 COMBINING ACUTE ACCENT');
    await ui.screenshot('comparison');
  });

  it('asks what to compare where there is only a cursor', async () => {
    await ui.open('k.txt', 'Pay Pal\nP\u0430y\xA0Pal\u200B');
    await ui.press('Control+c');
    await ui.command('Escapade: Compare Characters');
    await ui.row('Line 1 and the clipboard');
    await ui.screenshot('compare-choice');
    await ui.pick('Lines 1 and 2');
    await ui.find('.part.panel .message', 'a Cyrillic \u0430 where the first has a Latin a');
    await ui.screenshot('compare-lines');
  });

  it('starts a long selection with what is unusual in it', async () => {
    const words = 'Nothing to see in this line.\n'.repeat(90);
    await ui.open('l.txt', `${words}10\xA0km p\u0430y\n${words}ad\u200Bmin 5\xA0kg`);
    await ui.press('Control+a');
    await ui.command('Escapade: Inspect Selection');
    await ui.find(TREE_ROW, 'Invisible characters');
    await ui.screenshot('unusual');
    await (await ui.find(TREE_ROW, 'U+200B \xB7 ZERO WIDTH SPACE')).click();
    await ui.find(STATUS, 'Ln 182, Col 4 (1 selected)');
  });

  it('inserts an emoji by its everyday name, and opens on it the next time', async () => {
    await ui.open('m.txt', '');
    await ui.command('Escapade: Insert Character\u2026');
    await ui.find('.quick-input-title', 'Insert Character');
    await ui.type('german flag');
    await ui.pick('flag: Germany');
    await ui.shows('\u{1F1E9}\u{1F1EA}');
    await ui.command('Escapade: Insert Character\u2026');
    await ui.row(/flag: Germany.*recently used/);
    await ui.type('right arrow');
    await ui.find('.quick-input-list .focused', 'U+2192');
    await ui.screenshot('insert-arrow');
  });

  it('pages a selection of a million units', async () => {
    await ui.open('h.txt', 'some words, \u4E2D\u6587 \u{1F600}!!\n'.repeat(50_000));
    await ui.press('Control+a');
    await ui.command('Escapade: Inspect Selection');
    await ui.find('.part.panel .message', '1,000,000 UTF-16 units');
    await (await ui.find(TREE_ROW, 'All characters')).click();
    await ui.find(TREE_ROW, 'LATIN SMALL LETTER S');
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
