import assert from 'node:assert/strict';
import { newestVersion } from '../rig/install.mjs';
import { useWorkbench } from './support';

async function smokeTest(ui, name) {
  await ui.open('feed.xml');
  await ui.find('.squiggly-error');
  await ui.goTo(7, 30);
  await ui.hover('written as two halves');
  await ui.screenshot(name);
  await ui.press('Escape');
  await ui.command('Escapade: Fix All in File');
  await ui.shows('Q&amp;A');
  await ui.goTo(3, 12);
  await ui.command('Escapade: Unescape Here');
  await ui.shows('Q&A');
}

describe('a new user', () => {
  let ui;
  useWorkbench((opened) => (ui = opened));

  const DONE = '.codicon.complete';

  for (const [step, button, sample, doIt] of [
    ['Fix what a parser rejects', 'Open a Broken Feed', 'Q&A', () => ui.codeAction('&amp;')],
    [
      'Escape for here',
      'Open a Value to Escape',
      'price < 10',
      () => ui.command('Escapade: Escape for Here'),
    ],
    [
      'Read escaped text',
      'Open Escaped Text',
      'Fish%2520',
      async () => {
        await ui.command('Escapade: Unescape\u2026');
        await ui.pick('Peel 3 layers');
        await ui.shows('Fish & Chips');
      },
    ],
    [
      'Edit a string without its escapes',
      'Open JSON in a String',
      'Ada',
      async () => {
        await ui.command('Escapade: Edit Unescaped');
        await ui.find('.editor-group-container.active .view-lines', '"user": "Ada"');
        await ui.page.keyboard.insertText('Dr ');
        await ui.shows('\\"Dr Ada');
      },
    ],
    [
      'See why two texts differ',
      'Open Two Words',
      'paypal',
      () => ui.command('Escapade: Compare Characters'),
    ],
  ]) {
    it(`completes the walkthrough's step "${step}" by doing it`, async () => {
      await ui.command('Welcome: Open Walkthrough');
      await ui.pick('Try Escapade');
      const row = await ui.find('.getting-started-step', step);
      await row.click();
      // A step takes the focus a moment after it has unfolded.
      await ui.page.waitForTimeout(1000);
      await (await ui.find('.getting-started-step .monaco-button', button)).click();
      await ui.shows(sample);
      assert.equal(await row.locator(DONE).count(), 0);
      await doIt();
      await row.locator(DONE).waitFor();
      await ui.screenshot(`walkthrough-${step.split(' ')[0].toLowerCase()}`);
    });
  }

  it('reads a page for users in the details of the extension', async () => {
    await ui.command('View: Show Extensions');
    await (await ui.find('.extension-list-item', 'Escapade')).click();
    const page = ui.page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('body');
    await page.getByText('Edit Unescaped').first().waitFor();
    await ui.screenshot('details');
    assert.doesNotMatch(await page.innerText(), /npm /);
    assert.equal(await page.locator('img').count(), 0);
  });

  it('finds the settings', async () => {
    await ui.command('Preferences: Open Settings (UI)');
    await ui.find('.settings-editor .setting-item');
    await ui.page.keyboard.type('@ext:escapade.escapade');
    await ui.find('.setting-item', 'never reported as a problem');
    await ui.page.keyboard.type(' hover');
    await ui.find('.setting-item select', 'What is notable');
    await ui.screenshot('settings');
  });
});

describe('Restricted Mode', () => {
  let ui;
  useWorkbench(
    (opened) => (ui = opened),
    () => ({ isRestricted: true }),
  );

  it('leaves the extension working', async () => {
    await ui.find('.statusbar-item', 'Restricted Mode');
    await smokeTest(ui, 'restricted');
  });
});

describe('the newest VS Code in the registry', () => {
  let ui;
  useWorkbench(
    (opened) => (ui = opened),
    () => ({ version: newestVersion() }),
  );

  it('runs the package', () => smokeTest(ui, 'newest'));
});
