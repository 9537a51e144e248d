import { assert } from 'chai';
import * as vscode from 'vscode';
import { execute, open, run } from './support';

describe('Compare Characters', () => {
  afterEach(() => execute('workbench.action.closePanel'));

  const VERDICT = 'the second has a Cyrillic \u0430 where the first has a Latin a.';
  for (const [what, source] of [
    ['The two selections', '\u27E6pay\u27E7 \u27E6p\u0430y\u27E7'],
    ['Lines 1 and 3', 'p\u2038ay\n\np\u0430y\u2038'],
    ['Lines 2 and 3', '\r\n\u27E6pay\r\np\u0430y\r\n\u27E7more'],
    ['The selection and the clipboard', 'to \u27E6pay\u27E7'],
  ]) {
    it(`takes ${what.toLowerCase()}`, async () => {
      await vscode.env.clipboard.writeText('p\u0430y');
      await open('a.txt', source);
      assert.equal((await run('compare')).message, `${what}: ${VERDICT}`);
    });
  }

  it('says what it needs', async () => {
    await open('a.txt', '\u27E6a\u27E7 \u27E6b\u27E7 \u27E6c\u27E7');
    assert.include(await run('compare'), { done: false });
  });
});
