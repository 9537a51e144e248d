import assert from 'node:assert/strict';
import { useWorkbench } from './support';

describe('pasted text, through the user interface', () => {
  let ui;
  useWorkbench((opened) => (ui = opened));

  it('says what is wrong with a curly quote, and takes a comment that it is meant', async () => {
    await ui.open('pasted.sh', '#!/bin/sh\ngit commit -m \u201Cfirst\u201D\n');
    await ui.find('.squiggly-warning');
    await ui.goTo(2, 15);
    assert.match(await ui.hover('only looks like'), /does not open or close a string/);
    await ui.screenshot('lookalike-message');
    await ui.press('Escape');
    await ui.codeAction();
    await ui.screenshot('lookalike-fixes');
    await ui.choose('.action-widget .monaco-list-row', 'meant on this line');
    await ui.shows('# escapade-disable-next-line lookalike-punctuation');
  });
});
