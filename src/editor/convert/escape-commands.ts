// The commands that convert text where it stands.
import * as vscode from 'vscode';
import { editorCommand, fieldsOf, type Result } from '../shared/commands';
import { refuse } from '../shared/messages';
import type { Selected } from '../shared/snapshots';
import { inPlace } from './conversion';
import type { FormatPicker } from './picker';
import { convert, type Request } from './planner';
import { targetsOf } from './targets';

type Order = Pick<Request, 'direction' | 'how' | 'argument'>;

export function registerEscapeCommands(picker: FormatPicker): vscode.Disposable {
  let last: Order | undefined;

  async function run(selected: Selected, order: Order): Result {
    const destination = await inPlace(selected.document);
    const targets = await targetsOf(selected, order.how === 'here' ? 'region' : 'region or line');
    return convert({ ...order, snapshot: selected, targets }, picker, destination, (how) => {
      last = { direction: order.direction, how, argument: { options: fieldsOf(order.argument).options } };
    });
  }

  return vscode.Disposable.from(
    editorCommand('escape', (selected, argument) =>
      run(selected, { direction: 'escape', how: 'ask', argument }),
    ),
    editorCommand('unescape', (selected, argument) =>
      run(selected, { direction: 'unescape', how: 'ask', argument }),
    ),
    editorCommand('escapeHere', (selected, argument) =>
      run(selected, { direction: 'escape', how: 'here', argument }),
    ),
    editorCommand('unescapeHere', (selected, argument) =>
      run(selected, { direction: 'unescape', how: 'here', argument }),
    ),
    editorCommand('repeatLast', async (selected) =>
      last ? run(selected, last) : refuse('Nothing has been escaped or unescaped yet.'),
    ),
  );
}
