import type * as vscode from 'vscode';
import * as core from './core';
import { registerConversions } from './editor/convert';
import { registerInspection } from './editor/inspect';
import { registerProblems } from './editor/problems';
import { registerReading } from './editor/reading';
import { registerAnalyses } from './editor/shared/analyses';
import { registerEdits } from './editor/shared/edits';
import { registerSources } from './editor/shared/sources';
import { registerEditUnescaped } from './editor/unescaped';
import { registerWalkthrough } from './editor/walkthrough';

/** Other extensions get the core's public API. */
export function activate(context: vscode.ExtensionContext): typeof core {
  context.subscriptions.push(
    registerSources(),
    registerAnalyses(),
    registerEdits(),
    registerConversions(context.globalState),
    registerEditUnescaped(context.globalState),
    registerProblems(context.extensionUri),
    registerInspection(context.globalState),
    registerReading(),
    registerWalkthrough(),
  );
  return core;
}
