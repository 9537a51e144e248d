import { openWorkbench } from '../rig/workbench.mjs';

/** Gives a suite one VS Code, which is tidied after each test. A failure leaves a screenshot. */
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
  after(() => ui?.close());
}

export const NOTIFICATION = '.notification-toast';
export const STATUS = '.statusbar-item';
