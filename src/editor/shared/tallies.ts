// Counts of problems, in words.
import { sum, type Tally } from '../../core/check';
import { ruleName } from '../../core/rules';
import { plural } from './messages';

export const kindsOf = (tally: Tally): string =>
  [...tally].map(([rule, count]) => `${count.toLocaleString('en')} ${ruleName(rule, count)}`).join(', ');

export const listed = (tally: Tally): string =>
  `${plural(sum([...tally.values()]), 'problem')} (${kindsOf(tally)})`;
