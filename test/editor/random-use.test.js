// Seeded use with every feature live. Whatever throws out of sight fails the run, through the rig.
import { assert } from 'chai';
import fc from 'fast-check';
import * as vscode from 'vscode';
import { actionsAt, activate, diagnosticsOf, eventually, execute, open, perform, run } from './support';

const STEPS = 150;
const NAMES = ['a.xml', 'b.json', 'c.py'];
const START = '<a b="c">d & e</a>\n"f\\u00e9"\ng\x01h\n\u{1F600}';
const PIECES = [
  '',
  '\n',
  '\n\n',
  '&',
  '<',
  '"',
  '&amp;',
  '\\n',
  '\x01',
  'e\u0301',
  '\u200B',
  '\u{1F600}',
  '<!--',
];

const pick = (list, number) => list[number % list.length];

function rangeIn(document, numbers) {
  const [start, end] = numbers.map((number) => document.positionAt(number % (document.getText().length + 1)));
  return new vscode.Selection(start, end);
}

/** `held` has code actions that were offered earlier, each with its document's version then. */
function movesFor(uris, held) {
  const replace = (editor, range, text) => editor.edit((edit) => edit.replace(range, text));
  return [
    (editor, a, b, c) => replace(editor, rangeIn(editor.document, [a, a + (b % 3)]), pick(PIECES, c)),
    (editor, a, _, c) => replace(editor, rangeIn(editor.document, [a, a]), pick(PIECES, c).repeat(3)),
    (editor, a) => replace(editor, new vscode.Range(a % 4, 0, editor.document.lineCount, 0), ''),
    (editor, a, b) => (editor.selection = rangeIn(editor.document, [a, b])),
    () => execute('cursorBottom'),
    (_, a) => execute(pick(['undo', 'undo', 'redo'], a)),
    (_, a) => vscode.window.showTextDocument(pick(uris, a), { preview: false }),
    () => execute('workbench.action.revertAndCloseActiveEditor'),
    ({ document }, a) =>
      execute('vscode.executeHoverProvider', document.uri, rangeIn(document, [a, a]).start),
    (_, a) => run(pick(['escape', 'unescape'], a), { format: 'json' }),
    () => run('fixAll'),
    async ({ document }) => {
      await run('inspect');
      await vscode.window.showTextDocument(document);
    },
    async ({ document }) => {
      const everything = { document, selection: rangeIn(document, [0, document.getText().length]) };
      const fixes = (await actionsAt(everything, 'quickfix')).filter(({ isPreferred }) => isPreferred);
      held.push(...fixes.map((action) => ({ action, document, version: document.version })));
    },
    async () => {
      if (held.length === 0) return;
      const { action, document, version } = held.pop();
      const before = document.version;
      const isStale = document.isClosed || before !== version;
      await perform(action);
      assert.equal(document.version, isStale ? before : before + 1, action.title);
    },
  ];
}

describe('random edits, undos, tab switches and closes', () => {
  afterEach(async () => {
    await run('clearWorkspaceResults');
    await execute('workbench.action.closePanel');
  });

  for (const seed of [1, 2]) {
    it(`throw nothing, and leave the problems of a fresh check (seed ${seed})`, async function () {
      this.timeout(120_000);
      const uris = [];
      for (const name of NAMES) uris.push((await open(name, START)).document.uri);
      await run('checkFolder', vscode.Uri.joinPath(uris[0], '..'));
      await vscode.window.showTextDocument(uris[0]);
      const moves = movesFor(uris, []);
      const number = fc.noBias(fc.nat(9999));
      for (const [move, ...numbers] of fc.sample(fc.tuple(number, number, number, number), {
        seed,
        numRuns: STEPS,
      })) {
        const editor = vscode.window.activeTextEditor ?? (await vscode.window.showTextDocument(uris[0]));
        await pick(moves, move)(editor, ...numbers);
        // The news of a closed tab can come after the command has ended.
        await eventually(
          () => vscode.window.activeTextEditor?.document.uri.path,
          vscode.window.tabGroups.activeTabGroup.activeTab?.input?.uri?.path,
        );
      }

      const { check } = await activate();
      for (const uri of uris) {
        const { document } = await vscode.window.showTextDocument(uri, { preview: false });
        const fresh = check(document.getText(), { languageId: document.languageId, fileName: uri.path });
        await eventually(
          () =>
            diagnosticsOf(uri)
              .map(({ code, range }) => `${code} ${document.offsetAt(range.start)}`)
              .sort(),
          fresh.map(({ rule, start }) => `${rule} ${start}`).sort(),
        );
      }
    });
  }
});
