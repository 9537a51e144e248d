// Finds UTF-8 that was read in a single-byte code page. The parts are in mojibake/.
import { windows1252Character } from '../unicode/windows-1252';
import { allTriggers, candidate, rawTriggers } from './mojibake/candidates';
import { agree, chosen, countCertain, hasItsLike, isUsuallyDeeper } from './mojibake/document';
import { judge, type Judgement, layersOf, rankedRunsAt } from './mojibake/evidence';
import { isAmidLegacyText, restoresWhole } from './mojibake/piece';
import { restoration, UNKNOWN_READING } from './mojibake/restore';
import type { Run } from './mojibake/runs';
import { type View, viewAt } from './mojibake/view';
import type { CharacterCheck, RuleFamily, Scan } from './parts/detection';
import { defineRule } from './parts/rule';
import { severityOf } from './parts/subject';

const MOJIBAKE = defineRule({
  id: 'mojibake',
  name: ['piece of garbled text', 'pieces of garbled text'],
  severity: 'information',
  safety: 'fix-all',
  mendsLiterals: true,
  what: 'Garbled text: UTF-8 that was read as Windows-1252, Latin-1, Windows-1250, -1251 or -1257, Latin-2, Mac Roman or CP437, also where it is written as escapes or references.',
  why: 'Each character turned into two to four wrong ones. It is reported only when nearly certain, by itself or by the rest of the document.',
  example: 'L\xc3\xb6schen',
  fix: 'Restore the characters, or reopen the file as UTF-8. Fix All restores them in the strings of a program too, but leaves a word that it cannot restore whole, and what a program plainly means.',
});

function report(scan: Scan, at: number, { text, toSource }: View, runs: Run[]): void {
  const run = chosen(scan, runs);
  const layers = layersOf(text, run, (depth) => isUsuallyDeeper(scan, depth));
  const span = { start: toSource(run.start), end: toSource(run.end) };
  const context = scan.contextAt(at);
  scan.report(MOJIBAKE, span.start, span.end, () =>
    runs.every((each) => isAmidLegacyText(text, each))
      ? { message: UNKNOWN_READING, fixes: [] }
      : restoration(scan, context, {
          ...span,
          shown: text.slice(run.start, run.end),
          // A C1 control that comes to light is Windows-1252 that was read as Latin-1 at an earlier stage.
          meant: (layers.at(-1) as Run).decoded.replace(/[\x80-\x9F]/g, (c1) =>
            windows1252Character(c1.charCodeAt(0)),
          ),
          page: run.page,
          isRepeated: layers.length > 1,
          isWhole: runs.some((each) => restoresWhole(text, each)) && !layers.at(-1)?.isCut,
        }),
  );
}

function checkFrom(scan: Scan, start: number, at: number): number | undefined {
  const view = viewAt(scan, start, at);
  const { text, toSource } = view;
  if (toSource(view.start) !== start) return undefined;
  const runs = rankedRunsAt(text, view.start);
  const judged = runs.map((run) => ({ run, judgement: judge(text, run) }));
  const those = (...kinds: Judgement[]): Run[] =>
    judged.filter(({ judgement }) => kinds.includes(judgement)).map(({ run }) => run);
  const [certain, sure, open] = [those('certain'), those('certain', 'likely'), those('open')];
  if (certain.length > 0) countCertain(scan, certain, layersOf(text, certain[0] as Run).length);
  const isSettled = sure.length > 0 && agree([...sure, ...open]);
  const garbled = [...sure, ...open.filter((run) => isSettled || hasItsLike(scan, run))];
  if (garbled.length > 0) report(scan, at, view, garbled);
  // What is skipped is not counted, so it must not depend on an answer.
  const skipped = sure[0] ?? open[0];
  if (!skipped) return undefined;
  const end = toSource(skipped.end);
  // A C1 control is an error of its own in XML 1.1, and in a run that may be correct text.
  const showsControls = scan.subject.xml?.version === '1.1' || (sure.length === 0 && skipped.count === 1);
  return end <= at || (showsControls && /[\x80-\x9F]/.test(scan.text.slice(at, end))) ? undefined : end;
}

const mojibake: CharacterCheck = {
  triggers(subject) {
    if (severityOf(subject, MOJIBAKE) === 'off') return [];
    return subject.language.hasGrammar ? allTriggers() : rawTriggers();
  },
  check(scan, at, value) {
    const start = candidate(scan.text, at, value);
    return start < 0 ? undefined : checkFrom(scan, start, at);
  },
};

export const garbledText = { rules: [MOJIBAKE], checks: [mojibake] } satisfies RuleFamily;
