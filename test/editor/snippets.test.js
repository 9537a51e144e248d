// The only parser of snippets is the one in VS Code.
import { assert } from 'chai';
import * as vscode from 'vscode';
import { pasteAt } from '../../src/core';
import { open } from './support';

const TEXTS = ['$HOME', '${1:a}', '\\', '\\$', '}', '\\}"', '{a}', '$', 'a\nb'];

describe('text that is pasted into a snippet', () => {
  it('is inserted as it was', async () => {
    const editor = await open('a.txt', '');
    const { document } = editor;
    for (const [body, expected] of [
      ['a\\\\|b', 'a\\|b'],
      ['${1:a|}$2', 'a|'],
      ['${1}|{a}', '|{a}'],
    ]) {
      const source = JSON.stringify({ body });
      for (const text of TEXTS) {
        const result = pasteAt(source.replace('|', ''), source.indexOf('|'), text, {
          languageId: 'snippets',
        });
        const all = new vscode.Range(0, 0, document.lineCount, 0);
        await editor.insertSnippet(new vscode.SnippetString(JSON.parse(result).body), all);
        assert.equal(document.getText(), expected.split('|').join(text), result);
      }
    }
  });
});
