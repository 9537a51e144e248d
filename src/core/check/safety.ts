// The last word on which fix is applied without asking. Every rule's fixes pass through here.
import type { Content } from '../languages/parts/language';
import { type Remedy, type Rule, SAFETIES, type Safety } from '../rules/parts/rule';
import type { Subject } from '../rules/parts/subject';
import type { Context, ContextKind } from '../syntax/lexer';
import { MAX_TOKEN } from '../syntax/window';
import type { Edit } from '../text/edits';
import { matchAt } from '../text/matching';
import { codePointAt, codePointsOf, unitCount } from '../unicode/code-points';
import { isAmidNoise } from './noise';
import { mayBeUnreadCode } from './unread-code';

/** Where a fault was found. `text` is the window around it, which starts at `base`. */
export interface ReportPlace {
  readonly subject: Subject;
  readonly text: string;
  readonly base: number;
  readonly context: Context;
}

const NO_VALUE: Record<Content, readonly ContextKind[] | 'anywhere'> = {
  program: ['comment', 'code', 'markup', 'instruction'],
  page: ['comment', 'code', 'markup', 'text', 'attribute'],
  data: 'anywhere',
  prose: 'anywhere',
};

function isInProgramLiteral({ subject, context }: ReportPlace): boolean {
  const kinds = NO_VALUE[subject.language.content];
  if (kinds === 'anywhere') return false;
  return !kinds.includes(context.kind) || (context.kind === 'code' && context.literal !== undefined);
}

/** A value of one character, as in a table of entities or `separator=`, is about that character. */
function isWholeValue(
  { subject, text, context }: ReportPlace,
  { start, end, text: inserted }: Edit,
): boolean {
  // Punctuation between two strings.
  if (context.kind === 'code' && /^[!-~]$/.test(inserted)) return false;
  if (subject.xml || end - start !== unitCount(codePointAt(text, start))) return false;
  const around = `${text.slice(Math.max(0, start - 2), start)}x${text.charAt(end)}`;
  return /(["'`])x\1$|\w=x[\r\n]?$/.test(around);
}

/** As in SVG and XHTML. */
function isInXmlScript({ subject, text }: ReportPlace, { start }: Edit): boolean {
  const before = subject.xml ? text.slice(Math.max(0, start - 2 * MAX_TOKEN), start) : '';
  return before.includes('<script') && before.lastIndexOf('<script') > before.lastIndexOf('</script');
}

const KEY_REACH = 1000;
const KEY_START = /(?<=("[^"\r\n]{0,200}))/y;
const KEY_END = /[^"\r\n]{0,200}"(?=\s{0,20}:)/y;

/** Whether the edit would make one key of an object the same as another. */
function joinsKeys({ text, context }: ReportPlace, { start, end, text: inserted }: Edit): boolean {
  const after = context.kind === 'string' ? matchAt(KEY_END, text, end)?.[0] : undefined;
  const before = after && matchAt(KEY_START, text, start)?.[1];
  return (
    !!before &&
    text.slice(Math.max(0, start - KEY_REACH), end + KEY_REACH).includes(before + inserted + after)
  );
}

/** Fix All must not bring in what saving would destroy. */
const canBeSaved = ({ options: { canSave } }: Subject, { edits }: Remedy): boolean =>
  !canSave || edits.every(({ text }) => codePointsOf(text).every((value) => value < 0x80 || canSave(value)));

function automatic(rule: Rule, place: ReportPlace, proposed: Remedy, fixes: Remedy[]): Remedy | undefined {
  const [edit] = proposed.edits;
  if (proposed.storage) return proposed;
  if (!edit || place.context.isTemplateCode) return undefined;
  if (mayBeUnreadCode(place.text, edit.start, place.context, !!place.subject.xml)) return undefined;
  if (place.context.mayMend?.(place.text, edit) === false) return undefined;
  if (place.context.isVerbatim)
    return rule.mendsLiterals && ['text', 'attribute'].includes(place.context.kind) ? proposed : undefined;
  if (proposed.keepsValue || rule.mendsLiterals) return proposed;
  const escape = fixes.find(({ keepsValue }) => keepsValue);
  if (isInProgramLiteral(place) || isWholeValue(place, edit)) return escape;
  if (isInXmlScript(place, edit)) return escape;
  return isAmidNoise(place.text, edit) || joinsKeys(place, edit) ? undefined : proposed;
}

const stricter = (...safeties: Safety[]): Safety =>
  SAFETIES.findLast((each) => safeties.includes(each)) as Safety;

/** The fixes with their safety at this place, the automatic one first. */
export function safeFixes(rule: Rule, place: ReportPlace, fixes: Remedy[]): Remedy[] {
  const proposed = fixes.find(({ safety }) => safety !== 'manual');
  if (!proposed) return fixes;
  const chosen = automatic(rule, place, proposed, fixes);
  const safety = stricter(rule.safety, proposed.safety, chosen === proposed ? 'on-save' : 'fix-all');
  proposed.safety = 'manual';
  if (!chosen || !canBeSaved(place.subject, chosen)) return fixes;
  chosen.safety = safety;
  return chosen === fixes[0] ? fixes : [chosen, ...fixes.filter((fix) => fix !== chosen)];
}
