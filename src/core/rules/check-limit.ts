import { MAX_ENTITIES } from '../syntax/xml/lexer';
import type { RuleFamily } from './parts/detection';
import { defineRule } from './parts/rule';

export const CHECK_LIMIT = defineRule({
  id: 'check-limit',
  name: ['unchecked place', 'unchecked places'],
  severity: 'information',
  safety: 'manual',
  what: 'A place where the text exceeds a limit of the checker.',
  why: 'What was not checked is said, so that silence always means no fault.',
  example: 'more than 1,000 combining marks in a row',
  fix: 'None.',
});

export const checkLimit = {
  rules: [CHECK_LIMIT],
  inXml: (scan) => ({
    tooManyEntities(start, end) {
      const message = `Entity names are not checked in this file, as it declares more than ${MAX_ENTITIES} of them.`;
      scan.report(CHECK_LIMIT, start, end, () => ({ message, fixes: [] }));
    },
  }),
} satisfies RuleFamily;
