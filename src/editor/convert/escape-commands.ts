// The commands that convert text where it stands.
import * as vscode from 'vscode';
import { editorCommand, fieldsOf, type Result } from '../shared/commands';
import { refuse } from '../shared/messages';
import { inPlace } from './conversion';
import type { FormatPicker } from './picker';
import { convert, type Request } from './planner';
import { targetsOf } from './targets';

type Order = Pick<Request, 'direction' | 'how' | 'argument'>;

export function registerEscapeCommands(picker: FormatPicker): vscode.Disposable {
  let last: Order | undefined;

  async function run(editor: vscode.TextEditor, order: Order): Result {
    const { document } = editor;
    const destination = await inPlace(editor);
    const targets = await targetsOf(
      document,
      editor.selections,
      order.how === 'here' ? 'region' : 'region or line',
    );
    return convert({ ...order, document, targets }, picker, destination, (how) => {
      last = { direction: order.direction, how, argument: { options: fieldsOf(order.argument).options } };
    });
  }

  return vscode.Disposable.from(
    editorCommand('escape', (editor, argument) => run(editor, { direction: 'escape', how: 'ask', argument })),
    editorCommand('unescape', (editor, argument) =>
      run(editor, { direction: 'unescape', how: 'ask', argument }),
    ),
    editorCommand('escapeHere', (editor, argument) =>
      run(editor, { direction: 'escape', how: 'here', argument }),
    ),
    editorCommand('unescapeHere', (editor, argument) =>
      run(editor, { direction: 'unescape', how: 'here', argument }),
    ),
    editorCommand('repeatLast', async (editor) =>
      last ? run(editor, last) : refuse('Nothing has been escaped or unescaped yet.'),
    ),
  );
}
