import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { utf16 } from '../samples/samples.mjs';
import { NOTIFICATION, STATUS, useWorkbench } from './support';

const xmllint = (input) => execFileSync('xmllint', ['--noout', '-'], { input, stdio: 'pipe' });

describe('problems, through the user interface', () => {
  let ui;
  useWorkbench((opened) => (ui = opened));

  const document = (text) => utf16(`<?xml version="1.0" encoding="UTF-16"?>\n<note>${text}</note>\n`);
  const DAMAGED = document('a\x08b \uD83Dc \u{1F600}e\u0301\u{1F601}');
  const REPAIRED = document('ab c \u{1F600}\xE9\u{1F601}');

  it('repairs a UTF-16 file by the light bulb, so that xmllint accepts it', async () => {
    assert.throws(() => xmllint(DAMAGED));
    await ui.open('one.xml', DAMAGED);
    await ui.find('.squiggly-error');
    await ui.find('.squiggly-warning');
    await ui.goTo(2, 8);
    assert.match(await ui.hover('Control'), /U\+0008 BACKSPACE is not allowed in XML 1\.0/);
    await ui.press('Escape');
    await ui.find('.lightBulbWidget, .codicon-gutter-lightbulb-auto-fix');
    await ui.codeAction();
    await ui.screenshot('quick-fixes');
    await ui.choose('.action-widget .monaco-list-row', 'Remove it');
    await ui.shows('<note>ab');
    await ui.goTo(2, 10);
    await ui.codeAction('Remove it');
    await ui.shows('ab c');
    await ui.goTo(2, 14);
    await ui.codeAction('Normalize to U+00E9');
    await ui.shows('\xE9');
    const saved = await ui.save('one.xml');
    assert.deepEqual(saved, REPAIRED);
    xmllint(saved);
  });

  it('repairs it by Fix All, with no pop-up, and undoes that in one step', async () => {
    await ui.open('two.xml', DAMAGED);
    await ui.command('Escapade: Fix All in File');
    await ui.find(STATUS, 'fixed 3 problems');
    assert.deepEqual(await ui.save('two.xml'), REPAIRED);
    assert.equal(await ui.page.locator(NOTIFICATION).count(), 0);
    await ui.press('Control+z');
    // VS Code's undo history cannot hold an unpaired surrogate.
    assert.deepEqual(await ui.save('two.xml'), document('a\x08b \uFFFDc \u{1F600}e\u0301\u{1F601}'));
  });

  it('makes a broken feed parse', async () => {
    await ui.open('feed.xml');
    await ui.command('Escapade: Fix All in File');
    xmllint(await ui.save('feed.xml'));
  });

  it('warns of a wrong encoding, and reopens the file', async () => {
    await ui.open('latin1.xml');
    await ui.find('.squiggly-warning');
    await ui.goTo(1, 33);
    await ui.hover('saving would destroy');
    await ui.screenshot('encoding');
    await ui.press('Escape');
    await ui.codeAction('Reopen as ISO-8859-1');
    await ui.shows('Z\xFCrich');
  });

  it('checks the workspace, and says what it skipped', async () => {
    ui.write({
      'de/messages.properties': 'delete=L\xC3\xB6schen\n',
      'logo.png': Buffer.of(0x89, 0, 0, 0, 1),
    });
    await ui.command('Escapade: Check Workspace');
    await ui.find(NOTIFICATION, 'logo.png: it is binary');
    await ui.find('.markers-panel .monaco-list-row', 'escape.xml');
    await ui.screenshot('workspace');
    assert.equal(await ui.page.locator('.tab').count(), 0);
    await (await ui.find(`${NOTIFICATION} .monaco-button`, 'Show Skipped Files')).click();
    await ui.find('.part.panel .view-lines', 'logo.png');
  });

  it('shows the progress of a long Fix All, and leaves the file alone if it is cancelled', async () => {
    await ui.open('long.xml', `${'&'.repeat(99)}\n`.repeat(40_000));
    await ui.command('Escapade: Fix All in File');
    await (await ui.find(`${NOTIFICATION} .monaco-button`, 'Cancel')).click();
    await ui.page.locator(NOTIFICATION).waitFor({ state: 'hidden' });
    await ui.command('Escapade: Normalize\u2026');
    await ui.pick('NFD');
    await ui.find(STATUS, 'nothing changes');
    assert.equal(await ui.page.locator('.tab.dirty').count(), 0);
  });
});
