// The action of each walkthrough step: it opens a sample, and runs the step's command on it.
import * as vscode from 'vscode';
import { command, type Result } from './shared/commands';
import { rangeOf } from './shared/documents';

interface Sample {
  readonly language: string;
  readonly content: string;
  readonly selected: string[];
  readonly command: string;
}

const QUERY = 'price < 10 && name <> "a & b"';
const LAYERED = 'Fish%2520%2526amp%253B%2520Chips';

const SAMPLES = new Map<unknown, Sample>([
  [
    'escape',
    {
      language: 'xml',
      content: `<report where="${QUERY}"/>\n`,
      selected: [QUERY],
      command: 'escapade.escapeHere',
    },
  ],
  [
    'unescape',
    { language: 'plaintext', content: `${LAYERED}\n`, selected: [LAYERED], command: 'escapade.unescape' },
  ],
  [
    'problems',
    {
      language: 'xml',
      content: '<feed>\n  <title>Q&A\x08 at the cafe\u0301&nbsp;</title>\n</feed>\n',
      selected: [],
      command: 'workbench.panel.markers.view.focus',
    },
  ],
  [
    'inspect',
    {
      language: 'plaintext',
      content: 'caf\xE9\ncafe\u0301\n',
      selected: ['caf\xE9', 'cafe\u0301'],
      command: 'escapade.inspect',
    },
  ],
]);

async function tryIt(step: unknown): Result {
  const sample = SAMPLES.get(step);
  if (!sample) return undefined;
  const document = await vscode.workspace.openTextDocument({
    language: sample.language,
    content: sample.content,
  });
  const editor = await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
  const selections = sample.selected.map((text) => {
    const start = document.getText().indexOf(text);
    const range = rangeOf(document, { start, end: start + text.length });
    return new vscode.Selection(range.start, range.end);
  });
  if (selections.length > 0) editor.selections = selections;
  await vscode.commands.executeCommand(sample.command);
  return undefined;
}

export const registerWalkthrough = (): vscode.Disposable => command('tryIt', tryIt);
