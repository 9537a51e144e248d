import { assert } from 'chai';
import * as vscode from 'vscode';
import { open, run } from '../support';
import { CURSOR } from './support';

describe('pasting into configuration files, under the language that VS Code gives them', () => {
  for (const [name, source, pasted, result] of [
    ['a.yml', `a: b${CURSOR}\n`, ': c', 'a: "b: c"\n'],
    ['b.yml', `a: |\r\n  b${CURSOR}\r\nc: d`, '\ne: f', 'a: |\r\n  b\r\n  e: f\r\nc: d'],
    ['compose.yaml', `a: ${CURSOR}`, 'p$w', 'a: p$$w'],
    ['a.sh', `echo ${CURSOR}`, "it's", "echo 'it'\\''s'"],
    ['a.toml', `a = "${CURSOR}"`, 'C:\\b', 'a = "C:\\\\b"'],
    ['a.csv', `a;${CURSOR};c`, 'x;y', 'a;"x;y";c'],
    ['a.sql', `SELECT '${CURSOR}'`, "it's", "SELECT 'it''s'"],
    ['a.env', `A=${CURSOR}`, 'b #c', "A='b #c'"],
    ['a.npmrc', `cache=${CURSOR}`, 'C:\\new', 'cache=C:\\new'],
    ['a.gitconfig', `[a]\nb = ${CURSOR}`, 'C:\\new', '[a]\nb = C:\\\\new'],
    ['a.dockerfile', `ENV A=${CURSOR}`, 'b $c', 'ENV A="b \\$c"'],
  ]) {
    it(name, async () => {
      const { document } = await open(name, source);
      await vscode.env.clipboard.writeText(pasted);
      await run('pasteEscaped');
      assert.equal(document.getText(), result);
    });
  }
});
