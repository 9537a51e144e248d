// Checks the workspace or a folder, and sums up what was found.
import * as vscode from 'vscode';
import { unlessCancelled, withProgress } from '../shared/jobs';
import { type Choices, inform, type Outcome, plural, succeed } from '../shared/messages';
import { type Omission, type Reporter, XML_NOTE } from './reports';
import type { WorkspaceResults } from './results';

export interface Survey {
  checked: number;
  problems: number;
  hasXml: boolean;
  isComplete: boolean;
  /** The files with problems, and how many each has. */
  readonly faulty: Map<vscode.Uri, number>;
  readonly skipped: Omission[];
}

export async function surveyOf(results: WorkspaceResults, folders: vscode.Uri[]): Promise<Survey> {
  const survey: Survey = {
    checked: 0,
    problems: 0,
    hasXml: false,
    isComplete: false,
    faulty: new Map(),
    skipped: [],
  };
  await unlessCancelled(
    withProgress('Checking files', async (control) => {
      await results.check(folders, control, (uri, outcome) => {
        if (typeof outcome === 'string') return void survey.skipped.push([uri, outcome]);
        survey.checked++;
        survey.problems += outcome.total;
        survey.hasXml ||= outcome.isXml;
        if (outcome.total > 0) survey.faulty.set(uri, outcome.total);
      });
      survey.isComplete = true;
    }),
  );
  return survey;
}

/** `offers` are made if there are problems. */
export function reportSurvey(reporter: Reporter, survey: Survey, offers: Choices = {}): Outcome {
  const { checked, problems, faulty, skipped, hasXml, isComplete } = survey;
  const found =
    problems > 0 ? `${plural(problems, 'problem')} in ${plural(faulty.size, 'file')}` : 'no problems';
  const message = `${isComplete ? 'Checked' : 'Stopped after'} ${plural(checked, 'file')}: ${found}.`;
  if (problems > 0) {
    void vscode.commands.executeCommand('workbench.panel.markers.view.focus');
    return reporter.tell(message, 'Skipped', skipped, offers);
  }
  const noted = hasXml ? `${message} ${XML_NOTE}` : message;
  if (skipped.length > 0) return reporter.tell(noted, 'Skipped', skipped);
  return { ...(isComplete ? succeed : inform)(noted), message };
}
