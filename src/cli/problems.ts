// The problems of a file, as the command line counts them.
import { identify } from '../core/languages';
import type { Job } from '../core/text';
import { checkJob, type FileText, type Located, type Scanner, type TextFile } from '../files';

const REPLACEMENT = '\uFFFD';
const FATAL = "A parser stops here, at bytes that are not valid in the file's encoding.";

/** Whether a U+FFFD in the problem stands for bytes that did not decode, and is not in the file as such. */
function hasInvalidBytes(text: FileText, { start, end }: Located): boolean {
  const fault = text.slice(start, end);
  for (let at = fault.indexOf(REPLACEMENT); at >= 0; at = fault.indexOf(REPLACEMENT, at + 1)) {
    const [from, to] = [text.byteOffset(start + at), text.byteOffset(start + at + 1)];
    if (Buffer.compare(text.bytes.read(from, to), text.codec.encode(REPLACEMENT)) !== 0) return true;
  }
  return false;
}

/** Invalid bytes stop every XML parser. An editor cannot tell them from U+FFFD, but here they are an error. */
export const fileProblemsJob = (
  { text, options }: TextFile,
  visit: (problem: Located) => void,
  scanner?: Scanner,
): Job<void> =>
  checkJob(
    text,
    options,
    (problem) => {
      const { rule, severity } = problem;
      const isFatal =
        (rule === 'replacement-character' || rule === 'mojibake') &&
        severity !== options.severities?.[rule] &&
        hasInvalidBytes(text, problem) &&
        identify(options, text).isXml;
      visit(isFatal ? { ...problem, severity: 'error', message: `${FATAL} ${problem.message}` } : problem);
    },
    scanner,
  );
