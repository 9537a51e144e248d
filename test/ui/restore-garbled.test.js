import { STATUS, useWorkbench } from './support';

describe('garbled text, through the user interface', () => {
  let ui;
  useWorkbench((opened) => (ui = opened));

  const TEXT = '\xC4\xEE\xE1\xF0\xEE\xE5 \xF3\xF2\xF0\xEE\nThe caf\xC3\xA9 isn\xE2\u20AC\u2122t open.\n';

  it('restores the line at the cursor by a picker with previews', async () => {
    await ui.open('picker.txt', TEXT);
    await ui.command('Escapade: Restore Garbled Text');
    await ui.row('Windows-1251 read as Windows-1252');
    await ui.screenshot('restore-garbled-picker');
    await ui.press('Enter');
    await ui.shows('\u0414\u043E\u0431\u0440\u043E\u0435');
    await ui.find(STATUS, 'restored Windows-1251');
  });

  it('restores a selection by the light bulb', async () => {
    await ui.open('bulb.txt', TEXT);
    await ui.press('Shift+End');
    await ui.codeAction();
    await ui.screenshot('restore-garbled-bulb');
    await ui.choose('.action-widget .monaco-list-row', 'Restore as');
    await ui.shows('\u0414\u043E\u0431\u0440\u043E\u0435');
  });
});
