import assert from 'node:assert/strict';
import { REPORT_DELAY_MILLISECONDS } from '../rig/uncaught.mjs';
import { openWorkbench } from '../rig/workbench.mjs';

/**
 * Gives a suite one VS Code, which is tidied after each test. A failure leaves a screenshot.
 * An uncaught error of ours fails the suite at its end, so that trying a test again cannot hide it.
 */
export function useWorkbench(onOpened, options = () => ({})) {
  let ui;
  before(async function () {
    this.timeout(600_000);
    onOpened((ui = await openWorkbench(options())));
  });
  afterEach(async function () {
    if (this.currentTest.state === 'failed')
      await ui.screenshot(`failed-${this.currentTest.title.replace(/\W+/g, '-').slice(0, 50)}`);
    await ui.reset();
  });
  after(async () => {
    if (!ui) return;
    await ui.page.waitForTimeout(REPORT_DELAY_MILLISECONDS);
    await ui.close();
    assert.deepEqual(ui.uncaught, []);
    assert.deepEqual(ui.foreignRequests, []);
  });
}

export const NOTIFICATION = '.notification-toast';
export const STATUS = '.statusbar-item';

/** Opens the list of Paste As. */
export async function pasteAs(ui) {
  // A browser does not let a command raise the paste event that Paste As needs, as the desktop does.
  await ui.page.evaluate(async () => {
    const clipboardData = new globalThis.DataTransfer();
    clipboardData.setData('text/plain', await navigator.clipboard.readText());
    navigator.clipboard.readText = async () => {
      delete navigator.clipboard.readText;
      globalThis.document.activeElement.dispatchEvent(
        new globalThis.ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
      return '';
    };
  });
  await ui.command('Paste As...');
}
