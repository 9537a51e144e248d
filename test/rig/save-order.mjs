// VS Code runs the steps of a save in the order in which they were registered. Whether extensions hear of a save before
// its own steps or after them is therefore a race at its start. A test run settles that, so that both orders are tried.
const ORDINALS = { 'extensions first': -1, 'extensions last': 1 };
const SORT_KEY = /(\w+)\.ordinal\?\?0/g;

export async function settleSaveOrder(page, order) {
  await page.route('**/workbench/workbench.js', async (route) => {
    const response = await route.fetch();
    const key = `$1.ordinal??(/participateInSave/.test($1.participate)?${ORDINALS[order]}:0)`;
    await route.fulfill({ response, body: (await response.text()).replace(SORT_KEY, key) });
  });
}
