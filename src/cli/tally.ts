import { SEVERITIES, type Severity } from '../core/rules';
import { type Arguments, choice } from './arguments';

/** `toLocaleString` would take longer to start than a small check takes. */
export const plural = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;

export const FAIL_ON_HELP = `  --fail-on SEVERITY   Exit with 1 from this up: error, warning (the default), information, hint; or never`;

/** Counts problems, and knows whether one is serious enough to fail the command. */
export class Tally {
  isFailing = false;
  private count = 0;
  private readonly files = new Set<string>();
  private readonly failing: readonly Severity[];

  constructor(given: Arguments) {
    const least = choice(given, 'fail-on', [...SEVERITIES, 'never'], 'warning');
    this.failing = least === 'never' ? [] : SEVERITIES.slice(0, SEVERITIES.indexOf(least) + 1);
  }

  add(file: string, severity: Severity): void {
    this.count++;
    this.files.add(file);
    this.isFailing ||= this.failing.includes(severity);
  }

  toString(): string {
    return this.count > 0
      ? `${plural(this.count, 'problem')} in ${plural(this.files.size, 'file')}`
      : 'no problems';
  }
}
