// Drives the real user interface of a VS Code that has the packaged extension in a clean profile.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { inRoot, removeFolder, scratchFolder, vsixPath } from '../../scripts/lib/paths.mjs';
import { AWKWARD_NAME, writeFiles, writeSamples } from '../samples/samples.mjs';
import { launchChromium } from './chromium.mjs';
import { settleSaveOrder } from './save-order.mjs';
import { startServer } from './server.mjs';
import { watchUncaught } from './uncaught.mjs';

const SETTINGS = {
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'window.commandCenter': false,
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.editor.languageDetection': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'extensions.ignoreRecommendations': true,
};

const plainSpaces = (text) => text.replaceAll('\xA0', ' ');

class Workbench {
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
    this.uncaught = watchUncaught(page);
    /** What the page asked for beyond loopback. This browser cannot reach it, but the one behind `npm start` could. */
    this.foreignRequests = [];
    page.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== '127.0.0.1') this.foreignRequests.push(request.url());
    });
  }

  /** Waits until something that matches the selector shows the text, and returns it. */
  async find(selector, text = '') {
    const found = this.page.locator(selector, { hasText: text }).filter({ visible: true }).first();
    await found.waitFor();
    return found;
  }

  async textOf(selector, text) {
    return plainSpaces(await (await this.find(selector, text)).innerText());
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async type(text) {
    await (await this.find('.quick-input-box input')).fill(text);
  }

  row(text) {
    return this.find('.quick-input-list .monaco-list-row', text);
  }

  async pick(text) {
    await (await this.row(text)).click();
  }

  /** Runs a command from the palette, finding it by `query`. */
  async command(title, query = title) {
    await this.press('F1');
    await this.type(`>${query}`);
    await this.pick(title);
  }

  async open(name, content) {
    if (content !== undefined) this.write({ [name]: content });
    await this.press('F1');
    await this.type(path.join(this.folder, name));
    await this.pick(name);
    await this.find('.tab.active', name);
    await this.page.waitForFunction(
      (file) => globalThis.document.activeElement.closest(`.monaco-editor[data-uri$="${file}"]`),
      name,
    );
  }

  async goTo(line, column) {
    await this.press('F1');
    await this.type(`:${line}:${column}`);
    await this.row(`line ${line}`);
    await this.press('Enter');
    await this.find('.statusbar-item', `Ln ${line},`);
  }

  /** Waits until the editor shows the text. */
  shows(text) {
    return this.find('.editor-instance .view-lines', text);
  }

  async save(name) {
    await this.find('.tab.active.dirty', name);
    await this.press('Control+s');
    await this.find('.tab.active:not(.dirty)', name);
    return fs.readFileSync(path.join(this.folder, name));
  }

  /** VS Code drops a request for a hover or for actions whenever a squiggle or a provider arrives, so ask again. */
  async summon(keys, selector, text) {
    const wanted = this.page.locator(selector, { hasText: text }).filter({ visible: true }).first();
    // A pointer that rests in the editor closes a hover that the keyboard opened.
    await this.page.mouse.move(20, 500);
    for (let tries = 0; tries < 6 && !(await wanted.isVisible()); tries++) {
      if (await this.page.locator(selector).filter({ visible: true }).count()) await this.press('Escape');
      await this.press(...keys);
      await wanted.waitFor({ timeout: 3000 }).catch(() => {});
    }
    await wanted.waitFor();
  }

  async hover(text) {
    await this.summon(['Control+k', 'Control+i'], '.monaco-hover', text);
    return this.textOf('.monaco-hover', text);
  }

  /** Opens the light bulb's menu. With a title, picks that action. */
  async codeAction(title) {
    await this.summon(['Control+.'], '.action-widget .monaco-list-row', title);
    if (title) await this.choose('.action-widget .monaco-list-row', title);
  }

  /** Menus ignore a click until the pointer has moved over them. */
  async choose(selector, text) {
    const { x, y } = await (await this.find(selector, text)).boundingBox();
    await this.page.mouse.move(x + 40, y + 8, { steps: 3 });
    await this.page.waitForTimeout(200);
    await this.page.mouse.click(x + 40, y + 8);
  }

  write(files) {
    writeFiles(this.folder, files);
  }

  /** Replaces the workspace settings, and waits until the window's title shows that they are in force. */
  async configure(settings, title = randomUUID()) {
    this.write({
      '.vscode/settings.json': JSON.stringify({ ...SETTINGS, ...settings, 'window.title': title }),
    });
    await this.page.waitForFunction((wanted) => globalThis.document.title.includes(wanted), title);
  }

  async setTheme(name, className) {
    await this.configure({ 'workbench.colorTheme': name });
    await this.find(`.monaco-workbench.${className}`);
  }

  /** By default into out/screenshots, for a person to look at. */
  async screenshot(name, folder = 'out/screenshots') {
    await this.page.waitForTimeout(300);
    await this.page.screenshot({ path: inRoot(folder, `${name}.png`) });
  }

  /** Throws away all changes, and closes all that is open. */
  async reset() {
    await this.press('Escape', 'Escape');
    await this.command('Notifications: Clear All Notifications');
    for (let tabs; (tabs = await this.page.locator('.tab').count()) > 0;) {
      await this.command('View: Revert and Close Editor');
      await this.page.waitForFunction(
        (before) => globalThis.document.querySelectorAll('.tab').length < before,
        tabs,
      );
    }
    if (await this.page.locator('.part.panel').isVisible())
      await this.command('View: Toggle Panel Visibility');
  }
}

/** Opens the samples. With the folder of an `extension`, that runs in place of the .vsix. */
export async function openWorkbench({ extension, saveOrder, ...options } = {}) {
  const scratch = scratchFolder('ui');
  const folder = path.join(scratch, AWKWARD_NAME);
  writeSamples(folder);
  writeFiles(folder, { '.vscode/settings.json': JSON.stringify(SETTINGS) });
  const server = await startServer({ vsix: extension ? undefined : vsixPath(), ...options });
  const browser = await launchChromium();
  const context = await browser.newContext({
    viewport: { width: 1100, height: 680 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const workbench = new Workbench(await context.newPage(), folder);
  workbench.page.setDefaultTimeout(20_000);
  workbench.close = async () => {
    await browser.close();
    server.stop();
    removeFolder(scratch);
  };
  if (saveOrder) await settleSaveOrder(workbench.page, saveOrder);
  await workbench.page.goto(server.address({ folder, extension }));
  if (options.isRestricted)
    await workbench.page.getByRole('button', { name: /^No, I don't trust/ }).click({ timeout: 90_000 });
  await workbench.page.locator('.explorer-item', { hasText: 'feed.xml' }).waitFor({ timeout: 90_000 });
  return workbench;
}
