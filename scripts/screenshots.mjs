// Makes the pictures in media/: the icon from its drawing, and the screenshots in a real VS Code.
import fs from 'node:fs';
import { openWorkbench } from '../test/rig/workbench.mjs';
import { inRoot } from './lib/paths.mjs';

const ui = await openWorkbench();
try {
  await ui.configure({ 'workbench.colorTheme': 'Default Dark Modern', 'editor.wordWrap': 'on' }, 'Escapade');
  await ui.open('feed.xml');
  await ui.command('View: Close Other Editors in Group');
  await ui.find('.squiggly-error');
  await ui.command('View: Toggle Primary Side Bar Visibility');
  await ui.command('Problems: Focus on Problems View');
  await ui.command('View: Focus Active Editor Group');
  await ui.goTo(3, 30);
  await ui.hover('Combining Diacritical Marks');
  await ui.screenshot('screenshot', 'media');

  await ui.reset();
  await ui.page.setViewportSize({ width: 1100, height: 340 });
  await ui.open('request.json');
  await ui.goTo(3, 14);
  await ui.command('Escapade: Edit Unescaped');
  await ui.find('.editor-group-container.active .view-lines', '"customer": "Zo');
  await ui.page.waitForTimeout(1500);
  await ui.screenshot('edit-unescaped', 'media');

  await ui.page.goto('about:blank');
  await ui.page.setContent(fs.readFileSync(inRoot('media/icon.svg'), 'utf8'));
  await ui.page.locator('svg').screenshot({ path: inRoot('media/icon.png'), omitBackground: true });
} finally {
  await ui.close();
}
