// An exception in a listener, a provider or a timer fails no test by itself, and nor does a rejection that nobody
// handles. VS Code only writes them to the page's console.

const REPORT = /^\[escapade\.escapade\]|rejected promise not handled/;
const OUR_CODE = /\/dist\/(?:engine|extension|extension-web)\.js|\/extension\/tests\.js/;

/** The Node host reports a rejection after a second. */
export const REPORT_DELAY_MILLISECONDS = 1500;

/** Returns a list that grows by each report of an uncaught error of the extension's. */
export function watchUncaught(page) {
  const reports = [];
  page.on('console', async (message) => {
    const text = message.text();
    if (REPORT.test(text) || (message.type() === 'error' && OUR_CODE.test(text))) reports.push(text);
    // What the web-worker host does not catch is logged as an event.
    if (text === 'ErrorEvent')
      reports.push(
        await message
          .args()[0]
          .evaluate((event) => event.message)
          .catch(() => text),
      );
  });
  return reports;
}

/** To be called in the web-worker host, which says nothing of a rejection. */
export function reportRejections() {
  globalThis.onunhandledrejection = ({ reason }) =>
    console.error(`rejected promise not handled: ${reason?.stack ?? reason}`);
}
