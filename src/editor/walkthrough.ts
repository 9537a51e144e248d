// The walkthrough. A step's button opens a sample; the user does the rest, and that completes the step.
import * as vscode from 'vscode';
import { command, onDidFinishCommand, type Result } from './shared/commands';
import { rangeOf, SIDE_SCHEME } from './shared/documents';

interface Step {
  readonly language: string;
  readonly content: string;
  /** What is selected in the sample, or else what the cursor stands before. */
  readonly selected?: string;
  readonly cursor?: string;
  /** Any of these completes the step once it has done its work, in the sample or elsewhere. */
  readonly commands: string[];
}

const QUERY = 'price < 10 && "new"';
const LAYERED = 'Fish%2520%2526amp%253B%2520Chips';
const LOOKALIKES = 'paypal\np\u0430ypal';

const STEPS = new Map<unknown, Step>([
  [
    'problems',
    {
      language: 'xml',
      content: '<feed>\n  <title>Q&A\x08 at the cafe\u0301&nbsp;</title>\n</feed>\n',
      cursor: '&A',
      commands: ['fixAll', 'applyFix'],
    },
  ],
  [
    'escape',
    {
      language: 'xml',
      content: `<if test="${QUERY}"/>\n`,
      selected: QUERY,
      commands: ['escapeHere', 'escape', 'pasteEscaped'],
    },
  ],
  [
    'unescape',
    {
      language: 'plaintext',
      content: `${LAYERED}\n`,
      selected: LAYERED,
      commands: ['unescape', 'unescapeHere', 'openUnescaped', 'copyUnescaped'],
    },
  ],
  [
    'edit',
    {
      language: 'json',
      content: `${JSON.stringify({ body: '{\n  "user": "Ada",\n  "home": "C:\\\\ada"\n}' }, undefined, 2)}\n`,
      cursor: 'Ada',
      commands: [],
    },
  ],
  [
    'inspect',
    {
      language: 'plaintext',
      content: `${LOOKALIKES}\n`,
      selected: LOOKALIKES,
      commands: ['compare', 'inspect'],
    },
  ],
]);

async function openSample(id: unknown): Result {
  const step = STEPS.get(id);
  if (!step) return undefined;
  const { language, content, selected = '', cursor = selected } = step;
  const document = await vscode.workspace.openTextDocument({ language, content });
  const start = document.getText().indexOf(cursor.split('\n')[0] as string);
  const lineEnd = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
  const selection = rangeOf(document, { start, end: start + selected.replaceAll('\n', lineEnd).length });
  // The walkthrough is the active tab. It stays in sight, and a group that is there already is used.
  const other = vscode.window.tabGroups.all.find(({ isActive }) => !isActive);
  await vscode.window.showTextDocument(document, {
    viewColumn: other?.viewColumn ?? vscode.ViewColumn.Beside,
    selection,
  });
  return undefined;
}

export function registerWalkthrough(): vscode.Disposable {
  const completed = new Set<unknown>();
  function complete(id: unknown): void {
    if (!completed.has(id))
      void vscode.commands.executeCommand('setContext', `escapade.tried.${id as string}`, true);
    completed.add(id);
  }
  return vscode.Disposable.from(
    command('tryIt', openSample),
    onDidFinishCommand(({ name, outcome }) => {
      // A quick fix cannot be cancelled, and has no message if it works.
      if (!(outcome?.done ?? name === 'applyFix')) return;
      for (const [id, { commands }] of STEPS) if (commands.includes(name)) complete(id);
    }),
    // Opening a side editor is only half of that step.
    vscode.workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) =>
        document.uri.scheme === SIDE_SCHEME && contentChanges.length > 0 && complete('edit'),
    ),
  );
}
