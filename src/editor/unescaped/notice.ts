// Tells why a side editor writes nothing: as a problem in it for as long as that lasts, and once as a notification.
import * as vscode from 'vscode';
import { type Choices, refuse } from '../shared/messages';

/** A literal is often broken for a moment while it is typed in. */
const GRACE_MILLISECONDS = 800;

export class Notice {
  message: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly document: vscode.TextDocument,
    private readonly problems: vscode.DiagnosticCollection,
  ) {}

  show(reason: string, offset?: number, choices?: Choices): void {
    const { document } = this;
    const start = document.positionAt(offset ?? 0);
    const range =
      offset === undefined ? document.lineAt(0).range : new vscode.Range(start, start.translate(0, 1));
    const message = `Nothing is written: ${reason} Your text stays in the side editor.`;
    const problem = new vscode.Diagnostic(range, message, vscode.DiagnosticSeverity.Error);
    problem.source = 'Edit Unescaped';
    this.problems.set(document.uri, [problem]);
    if (message === this.message) return;
    this.message = message;
    clearTimeout(this.timer);
    const place = offset === undefined ? '' : ` See line ${start.line + 1} there.`;
    this.timer = setTimeout(() => refuse(message + place, choices), GRACE_MILLISECONDS);
  }

  clear(): void {
    if (this.message === undefined) return;
    this.message = undefined;
    clearTimeout(this.timer);
    this.problems.delete(this.document.uri);
  }
}
