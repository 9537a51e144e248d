// An edit lands only on the text that it was made for, in an editor that has another extension.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../scripts/lib/paths.mjs';
import { NOTIFICATION, pasteAs, useWorkbench } from './support';

const ACTION = '.action-widget .monaco-list-row';

/** Gives a suite a VS Code with another fixer, which fixes on save. */
function useFixers(onOpened, saveOrder) {
  let ui;
  useWorkbench(
    (opened) => onOpened((ui = opened)),
    () => ({ others: [inRoot('test/samples/other-fixer')], saveOrder }),
  );
  before(() => ui.configure({ 'editor.codeActionsOnSave': { 'source.fixAll': 'explicit' } }));
}

/** Opens the text less its last line break, types that, and saves. */
async function saved(ui, name, text) {
  await ui.open(name, text.slice(0, -1));
  await ui.press('Control+End', 'Enter');
  return String(await ui.save(name));
}

for (const saveOrder of ['extensions first', 'extensions last']) {
  describe(`a save that tells ${saveOrder}`, () => {
    let ui;
    useFixers((opened) => (ui = opened), saveOrder);

    for (const turn of ['before', 'after']) {
      it(`repairs a feed exactly, with a fixer that comes ${turn} it`, async () => {
        const feed = (mark, ampersand) =>
          `<feed>\n<title>Q${ampersand}A</title>${mark}<n>12345678</n><link href="?a=1${ampersand}b=2"/>\n</feed>\n`;
        await ui.open('feed.xml');
        await ui.find('.squiggly-error');
        await saved(ui, `${turn}.xml`, feed(`<${turn}/>`, '&'));
        await ui.shows('Q&amp;A');
        await ui.page.waitForTimeout(500);
        await ui.find('.tab.active:not(.dirty)');
        assert.equal(
          fs.readFileSync(path.join(ui.folder, `${turn}.xml`), 'utf8'),
          feed(`<fixed-${turn}-escapade/>`, '&amp;'),
        );
      });
    }
  });
}

describe('edits, beside another extension', () => {
  let ui;
  useFixers((opened) => (ui = opened));

  it('saves a template as it was, but for what the other fixer does', async () => {
    for (const [name, code] of [
      ['jinja.xml', '{% if a < b and c %}<n>{{ "x & y" }}</n>{% endif %}'],
      ['feed.xml.erb', '<% if a < b && c %><n><%= d&.name %></n><% end %>'],
    ]) {
      const template = (mark) => `<?xml version="1.0"?>\n<feed>${mark}${code}</feed>\n`;
      assert.equal(await saved(ui, name, template('<after/>')), template('<fixed-after-escapade/>'));
    }
  });

  it("keeps the values of a program's literals, on save and by Fix All", async () => {
    const program = '["a\x01b".split("\x01"), "pass\u200Bword", "e\u0301", String.raw`\x01`];\n';
    assert.equal(await saved(ui, 'program.js', program), program);
    await ui.command('Escapade: Fix All in File');
    await ui.find(`${NOTIFICATION}, .statusbar-item`, /fixed|nothing to fix/i);
    await ui.press('Control+End', 'Enter');
    assert.deepEqual((0, eval)(String(await ui.save('program.js'))), (0, eval)(program));
  });

  it('refuses a quick fix that is chosen after the file changed under the menu', async () => {
    await ui.open('menu.xml', '<a>1&2</a>');
    await ui.goTo(1, 5);
    await ui.codeAction();
    ui.write({ 'menu.xml': '<a>12345678 &</a>' });
    await ui.shows('12345678');
    await ui.press('Enter');
    await ui.find(NOTIFICATION, 'has changed in the meantime');
    await ui.screenshot('stale-quick-fix');
    assert.equal(await ui.page.locator('.tab.dirty').count(), 0);
  });

  it('closes the list of Paste As when the file changes under it', async () => {
    await ui.open('paste.xml', '<a></a>');
    await ui.page.evaluate(() => navigator.clipboard.writeText('&'));
    await ui.goTo(1, 4);
    await pasteAs(ui);
    const offer = await ui.row('Paste Escaped as XML text');
    ui.write({ 'paste.xml': '<longer></longer>' });
    await ui.shows('longer');
    await offer.waitFor({ state: 'hidden' });
    assert.equal(await ui.page.locator('.tab.dirty').count(), 0);
  });

  it('raises no error when the last lines are deleted', async () => {
    await ui.open('last.txt', 'a\nb\nc');
    await ui.press('Control+End', 'Control+Shift+k', 'Control+Shift+k');
    assert.equal(String(await ui.save('last.txt')), 'a');
  });

  it('decodes the rest after a visit to another tab', async () => {
    await ui.open('rest.txt', '&lt;&#8;');
    await ui.command('Escapade: Unescape\u2026');
    await ui.type('XML text');
    await ui.pick('XML text');
    await ui.find(NOTIFICATION, 'Nothing was changed');
    await ui.open('words.txt');
    await (await ui.find(`${NOTIFICATION} .monaco-button`, 'Decode the Rest')).click();
    assert.equal(String(await ui.save('rest.txt')), '<&#8;');
  });

  it('escapes in the commit message box, and leaves the active file alone', async () => {
    await ui.open('active.txt', 'c < d');
    await ui.press('Control+a');
    await ui.press('Control+Shift+g');
    await (await ui.find('.scm-editor .view-lines')).click();
    await ui.page.keyboard.type('a < b');
    await ui.press('Control+a');
    await ui.summon(['Control+.'], ACTION, 'Escape\u2026');
    await ui.choose(ACTION, 'Escape\u2026');
    await ui.type('XML text');
    await ui.pick('XML text');
    await ui.find('.scm-editor .view-lines', 'a &lt; b');
    await ui.screenshot('commit-box');
    assert.equal(await ui.page.locator('.tab.dirty').count(), 0);
    await ui.press('Control+Shift+e');
  });
});
