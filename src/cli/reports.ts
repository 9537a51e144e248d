// The forms in which problems are printed. Each prints as it goes, since there may be millions.
import { pathToFileURL } from 'node:url';
import { RULES, type Severity } from '../core/rules';
import type { Located } from '../files';
import { inert, inertJson } from './inert';
import { hasColour, print, type Style, styled } from './terminal';
import { VERSION } from './version';

export interface Report {
  /** `file` is relative to the current folder. */
  add(file: string, problem: Located): void;
  end?(skipped: { file: string; cause: string }[], isSuccessful: boolean): void;
}

const COLOURS: Record<Severity, Style> = {
  error: 'red',
  warning: 'yellow',
  information: 'cyan',
  hint: 'dim',
};

function asText(file: string, { from, severity, rule, message, excerpt }: Located): string {
  const place = styled('bold', inert(`${file}:${from.line + 1}:${from.column + 1}:`));
  const heading = `${place} ${styled(COLOURS[severity], severity)}: ${inert(message)} ${styled('dim', `[${rule}]`)}`;
  const [before, fault, after] = excerpt;
  const lead = `  | ${before.replace(/^[ \t]+/, '')}`;
  // It is made inert as a whole, since a command could lie across the parts.
  const line = inert(lead + fault + after);
  if (!hasColour()) return `${heading}\n${line}\n`;
  const [start, end] = [inert(lead).length, inert(lead + fault).length];
  return `${heading}\n${line.slice(0, start)}${styled('inverse', line.slice(start, end))}${line.slice(end)}\n`;
}

/** Prints a JSON array, an item to a line. */
export function jsonList(): { add(item: unknown): void; end(): void } {
  let separator = '[\n';
  return {
    add(item) {
      print(`${separator}  ${inertJson(item)}`);
      separator = ',\n';
    },
    end: () => print(separator === '[\n' ? '[]\n' : '\n]\n'),
  };
}

function json(): Report {
  const list = jsonList();
  return {
    add: (file, { from, rule, severity, message }) =>
      list.add({ file, line: from.line + 1, column: from.column + 1, rule, severity, message }),
    end: () => list.end(),
  };
}

const levelOf = (severity: Severity, least: string): string =>
  severity === 'error' || severity === 'warning' ? severity : least;

const artifact = (file: string): object => ({
  artifactLocation: /^[A-Za-z]:\//.test(file)
    ? { uri: pathToFileURL(file).href }
    : { uri: file.toWellFormed().split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' },
});

function sarif(): Report {
  const rules = RULES.map(({ id, severity, what, why, fix }) => ({
    id,
    shortDescription: { text: what },
    fullDescription: { text: `${what} ${why}` },
    help: { text: fix },
    defaultConfiguration: { level: levelOf(severity, 'note') },
  }));
  const tool = inertJson({ driver: { name: 'Escapade', version: VERSION, rules } });
  print(`{"version":"2.1.0","runs":[{"tool":${tool},\n"columnKind":"utf16CodeUnits","results":`);
  const results = jsonList();
  return {
    add(file, { from, to, rule, severity, message }) {
      const [startLine, startColumn] = [from.line + 1, from.column + 1];
      const region = { startLine, startColumn, endLine: to.line + 1, endColumn: to.column + 1 };
      results.add({
        ruleId: rule,
        level: levelOf(severity, 'note'),
        // In a message, brackets would make a link.
        message: { text: message.replace(/\[([^\]]*)\](?=\()/g, '\\[$1\\]') },
        locations: [{ physicalLocation: { ...artifact(file), region } }],
      });
    },
    end(skipped, executionSuccessful) {
      const toolExecutionNotifications = skipped.map(({ file, cause }) => ({
        level: 'note',
        message: { text: `Skipped: ${cause}.` },
        locations: [{ physicalLocation: artifact(file) }],
      }));
      results.end();
      print(`,"invocations":${inertJson([{ executionSuccessful, toolExecutionNotifications }])}}]}\n`);
    },
  };
}

const github = (): Report => ({
  add(file, { from, to, rule, severity, message }) {
    // A line break in a name is GitHub's to read back. Other controls have no escape there.
    const name = encodeIn(file, /[%\r\n:,]/g);
    const columns = to.line === from.line ? `,col=${from.column + 1},endColumn=${to.column + 1}` : '';
    const place = `file=${inert(name)},line=${from.line + 1},endLine=${to.line + 1}${columns}`;
    print(`::${levelOf(severity, 'notice')} ${place},title=${rule}::${encodeIn(inert(message), /%/g)}\n`);
  },
});

const encodeIn = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);

export const REPORTS = {
  text: (): Report => ({ add: (file, problem) => print(asText(file, problem)) }),
  json,
  sarif,
  github,
};
