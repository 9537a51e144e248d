// The commands that work on files which need not be open.
import * as vscode from 'vscode';
import { lazy } from '../../core/text';
import { BINARY } from '../../files';
import type { LiveCheck } from '../problems/live-check';
import { command, guarded, type Result } from '../shared/commands';
import { type Outcome, refuse } from '../shared/messages';
import { reportSurvey, type Survey, surveyOf } from './check';
import { WorkspaceFix } from './fix';
import { Pages } from './pages';
import { FixPreview } from './preview';
import { Reporter } from './reports';
import { WorkspaceResults } from './results';
import { SingleFile } from './single-file';
import { Volumes, type WithVolumes } from './volumes';

/** `extension` is our own folder. */
export function registerWorkspace(live: LiveCheck, extension: vscode.Uri): vscode.Disposable {
  const disposables: vscode.Disposable[] = [];
  const kept = <T extends vscode.Disposable>(disposable: T): T => (disposables.push(disposable), disposable);
  let results: WorkspaceResults | undefined;

  const withVolumes: WithVolumes = (work) => {
    const volumes = new Volumes(extension);
    return work(volumes).finally(() => volumes.dispose());
  };
  const reporter = kept(new Reporter());
  const pages = lazy(() => kept(new Pages()));
  const preview = lazy(() => kept(new FixPreview(pages(), withVolumes)));
  const fix = new WorkspaceFix(preview, reporter, withVolumes, (uri) => results?.touch(uri.toString()));
  const singleFile = new SingleFile(pages, withVolumes);

  function clear(): undefined {
    results?.dispose();
    results = undefined;
  }

  /** The argument is a folder, or else it is the whole workspace. */
  async function afterCheck(argument: unknown, then: (survey: Survey) => Result | Outcome): Result {
    const isForFolder = argument instanceof vscode.Uri;
    const folders = isForFolder
      ? [argument]
      : (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
    if (folders.length === 0) return refuse('There is no folder to check. Open one first.');
    if (!isForFolder) clear();
    return then(await surveyOf((results ??= new WorkspaceResults(live, new Volumes(extension))), folders));
  }

  const check = (argument: unknown): Result =>
    afterCheck(argument, (survey) =>
      reportSurvey(reporter, survey, {
        [`Fix in ${argument instanceof vscode.Uri ? 'Folder' : 'Workspace'}\u2026`]: () =>
          guarded(() => fix.propose(survey)),
      }),
    );

  const checkAndFix = (argument: unknown): Result =>
    afterCheck(argument, (survey) =>
      survey.isComplete && survey.problems > 0
        ? fix.propose(
            survey,
            survey.skipped.filter(([, cause]) => cause !== BINARY),
          )
        : reportSurvey(reporter, survey),
    );

  disposables.push(
    command('checkWorkspace', check),
    command('checkFolder', check),
    command('clearWorkspaceResults', clear),
    command('fixWorkspace', checkAndFix),
    command('fixFolder', checkAndFix),
    command('applyFixes', () => fix.apply()),
    command('toggleFixes', () => void preview().toggleAll()),
    command('discardFixes', () =>
      preview()
        .close()
        .then(() => undefined),
    ),
    command('undoFixes', () => fix.undo()),
    command('checkFile', (argument) => singleFile.check(argument)),
    command('saveRepairedCopy', (argument) => singleFile.saveCopy(argument)),
    { dispose: clear },
  );
  return new vscode.Disposable(() => void vscode.Disposable.from(...disposables).dispose());
}
