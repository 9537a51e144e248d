// An edit lands only on the text that it was made for.
import { assert } from 'chai';
import * as vscode from 'vscode';
import {
  actionsAt,
  applyAction,
  eventually,
  execute,
  freshUri,
  open,
  perform,
  run,
  withSetting,
  write,
} from './support';

const CURSOR = '\u2038';
const prepend = (editor, text) => editor.edit((edit) => edit.insert(new vscode.Position(0, 0), text));

describe('a code action', () => {
  for (const [kind, source] of [
    ['quickfix', `<a>1${CURSOR}&2</a>`],
    ['refactor', '<a>1\u27E6&\u27E72</a>'],
  ]) {
    it(`of the kind ${kind} refuses once the text has changed`, async () => {
      const editor = await open('a.xml', source);
      const [action] = await actionsAt(editor, kind);
      await prepend(editor, '<!---->');
      assert.match((await perform(action)).message, /has changed/);
      assert.equal(editor.document.getText(), '<!----><a>1&2</a>');
    });

    it(`of the kind ${kind} edits its own document, though another is active`, async () => {
      const editor = await open('a.xml', source);
      const [action] = await actionsAt(editor, kind);
      const other = await open('b.xml', source);
      await perform(action);
      assert.deepEqual(
        [editor.document.getText(), other.document.getText()],
        ['<a>1&amp;2</a>', '<a>1&2</a>'],
      );
    });
  }

  it('converts every selection', async () => {
    const editor = await open('a.xml', '<a>\u27E6&\u27E7 \u27E6&\u27E7</a>');
    await applyAction(editor, 'Escape for Here', 'refactor');
    assert.equal(editor.document.getText(), '<a>&amp; &amp;</a>');
  });

  it('works in the commit message box, and leaves the active file alone', async () => {
    const control = vscode.scm.createSourceControl('trial', 'Trial');
    try {
      const { document } = await open('a.txt', 'a\x01b');
      await execute('workbench.view.scm');
      control.inputBox.value = 'a\x01b';
      const box = () => vscode.workspace.textDocuments.find(({ uri }) => uri.scheme === 'vscode-scm');
      await eventually(() => box()?.getText(), 'a\x01b');
      const place = { document: box(), selection: new vscode.Selection(0, 1, 0, 2) };
      await applyAction(place, 'Fix all of this kind');
      await eventually(() => control.inputBox.value, 'ab');
      assert.equal(document.getText(), 'a\x01b');
    } finally {
      control.dispose();
      await execute('workbench.view.explorer');
    }
  });
});

describe('Fix All, given a document', () => {
  it('refuses a closed file, and leaves the active one alone', async () => {
    const uri = await write(freshUri('closed.xml'), '<a>&</a>');
    const { document } = await open('a.xml', '<a>&</a>');
    for (const argument of [{ uri: uri.toString() }, { uri }, uri])
      assert.match((await run('fixAll', argument)).message, /no longer open/);
    assert.equal(document.getText(), '<a>&</a>');
  });

  it('keeps surrogate pairs whole in one that no editor shows', async () => {
    const document = await vscode.workspace.openTextDocument(await write(freshUri('a.txt'), 'x\u{1D15E}y'));
    await run('fixAll', { uri: document.uri.toString() });
    assert.equal(document.getText(), 'x\u{1D157}\u{1D165}y');
    await document.save();
  });

  it('leaves a read-only file alone in a hidden tab', () =>
    withSetting('files.readonlyInclude', { '**/locked.xml': true }, async () => {
      const { document } = await open('locked.xml', '<a>&</a>');
      await open('b.txt', '');
      assert.match((await run('fixAll', { uri: document.uri.toString() })).message, /read-only/);
      assert.equal(document.getText(), '<a>&</a>');
    }));
});

describe('a long Fix All', () => {
  const LINES = 30_000;
  const text = '<a>&&&&</a>\n'.repeat(LINES);

  it('goes on while the user visits another tab', async () => {
    const { document } = await open('a.xml', text);
    const other = await open('b.xml', '<a>&</a>');
    await vscode.window.showTextDocument(document);
    const outcome = run('fixAll');
    await vscode.window.showTextDocument(other.document);
    assert.equal(document.version, 1, 'it is still at work');
    assert.isTrue((await outcome).done);
    assert.isTrue(document.getText() === '<a>&amp;&amp;&amp;&amp;</a>\n'.repeat(LINES));
    assert.equal(other.document.getText(), '<a>&</a>');
  });

  it('is dropped if the text changes', async () => {
    const editor = await open('a.xml', text);
    await Promise.all([run('fixAll'), prepend(editor, ' ')]);
    assert.isTrue(editor.document.getText() === ` ${text}`);
  });
});

describe('fixing on save beside another fixer', () => {
  const KIND = vscode.CodeActionKind.SourceFixAll.append('other');

  /** It has its edit ready, as most fixers have. */
  const fixer = (from, to) => ({
    provideCodeActions(document) {
      const at = document.getText().indexOf(from);
      if (at < 0) return [];
      const edit = new vscode.WorkspaceEdit();
      edit.replace(document.uri, new vscode.Range(0, at, 0, at + from.length), to);
      return [Object.assign(new vscode.CodeAction('Other', KIND), { edit })];
    },
  });

  async function saved(source, provider, isHidden = false) {
    const subscription = vscode.languages.registerCodeActionsProvider('xml', provider);
    const editor = await open('a.xml', source.slice(1));
    try {
      await prepend(editor, source[0]);
      if (isHidden) await open('b.txt', '');
      await withSetting('editor.codeActionsOnSave', { 'source.fixAll': 'explicit' }, () =>
        execute('workbench.action.files.saveAll'),
      );
    } finally {
      subscription.dispose();
    }
    assert.isFalse(editor.document.isDirty);
    return new TextDecoder().decode(await vscode.workspace.fs.readFile(editor.document.uri));
  }

  for (const isHidden of [false, true]) {
    it(`works on the text that the other left${isHidden ? ', in a hidden tab' : ''}`, async () =>
      assert.equal(
        await saved('<r><old/><n>12345678</n> & </r>', fixer('<old/>', '<a-longer-name/>'), isHidden),
        '<r><a-longer-name/><n>12345678</n> &amp; </r>',
      ));
  }

  it('repairs a fault that the other has made', async () =>
    assert.equal(await saved('<r>a and b</r>', fixer('and', '&')), '<r>a &amp; b</r>'));
});

describe('deleting the last lines', () => {
  it('raises no error in a listener', async () => {
    const editor = await open('a.txt', `a\nb\nc\xE9${CURSOR}`);
    await editor.edit((edit) => edit.delete(new vscode.Range(0, 1, 2, 2)));
    await eventually(() => editor.selection.active.line, 0);
  });
});
