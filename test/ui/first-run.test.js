import { newestVersion } from '../rig/install.mjs';
import { useWorkbench } from './support';

async function smokeTest(ui, name) {
  await ui.open('feed.xml');
  await ui.find('.squiggly-error');
  await ui.goTo(7, 30);
  await ui.hover('written as two surrogates');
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

  // While VS Code starts, it may put its own walkthrough in the place of ours.
  before(async () => {
    await ui.open('feed.xml');
    await ui.find('.squiggly-error');
    await ui.reset();
  });

  for (const [step, button, selector, text] of [
    ['Escape for here', 'Escape a Sample', '.view-lines', 'price &lt; 10'],
    ['Read escaped text', 'Unescape a Sample', '.quick-input-list', 'Peel 3 layers'],
    ['Find what a parser rejects', 'Open a Broken Feed', '.markers-panel', 'U+0008 BACKSPACE'],
    ['See what text is made of', 'Compare Two Words', '.part.panel', 'equal after NFC'],
  ]) {
    it(`can try the walkthrough's step "${step}"`, async () => {
      await ui.command('Welcome: Open Walkthrough');
      await ui.pick('Get Started with Escapade');
      await (await ui.find('.getting-started-step', step)).click();
      await (await ui.find('.getting-started-step .monaco-button', button)).click();
      await ui.find(selector, text);
      await ui.screenshot(`walkthrough-${button.split(' ')[0].toLowerCase()}`);
    });
  }

  it('finds the settings', async () => {
    await ui.command('Preferences: Open Settings (UI)');
    await ui.find('.settings-editor .setting-item');
    await ui.page.keyboard.type('@ext:escapade.escapade');
    await ui.find('.setting-item', 'never reported as a problem');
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
