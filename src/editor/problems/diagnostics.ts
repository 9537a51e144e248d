// The core's problems as VS Code's diagnostics.
import * as vscode from 'vscode';
import type { Problem, Summary } from '../../core/check';
import { SEVERITIES } from '../../core/rules';
import { plural } from '../shared/messages';

/** VS Code shows 1,000 diagnostics for a file. One of them says how many more there are. */
export const MAX_SHOWN = 999;

export function toDiagnostic(
  { rule, severity, message }: Omit<Problem, 'start' | 'end'>,
  range: vscode.Range,
): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(range, message, SEVERITIES.indexOf(severity));
  diagnostic.source = 'Escapade';
  diagnostic.code = rule;
  return diagnostic;
}

export function toDiagnostics(
  { problems, total }: Summary,
  positionAt: (offset: number) => vscode.Position,
): vscode.Diagnostic[] {
  const diagnostics = problems.map((problem) =>
    toDiagnostic(problem, new vscode.Range(positionAt(problem.start), positionAt(problem.end))),
  );
  const last = diagnostics.at(-1);
  if (last && total > problems.length) {
    const message = `Not shown: ${plural(total - problems.length, 'more problem')}. Fix All in File covers the whole file.`;
    diagnostics.push(
      toDiagnostic(
        { rule: 'check-limit', severity: 'information', message },
        new vscode.Range(last.range.end, last.range.end),
      ),
    );
  }
  return diagnostics;
}
