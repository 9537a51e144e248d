import { isUnquotedInString } from '../languages/android';
import { MAX_TOKEN } from '../syntax/window';
import { matchEnd } from '../text/matching';
import { type CharacterCheck, only, type RuleFamily } from './parts/detection';
import { endsInBackslash, replacement } from './parts/fixes';
import { defineRule } from './parts/rule';

const ANDROID_APOSTROPHE = defineRule({
  id: 'android-apostrophe',
  name: ['unescaped apostrophe', 'unescaped apostrophes'],
  severity: 'error',
  safety: 'fix-all',
  mendsLiterals: true,
  what: 'An apostrophe with no backslash in a string resource of Android, outside double quotes.',
  why: 'The build fails, also if it is written as `&apos;`.',
  example: '<string name="a">Chef\'s menu</string>',
  fix: 'Put a backslash before it.',
});

const APOSTROPHE = /'|&(?:apos|#0*39|#x0*27);/y;

const apostrophes: CharacterCheck = {
  triggers: ({ language }) => (language.hasAndroidStrings ? only(0x26, 0x27) : []),
  check(scan, at) {
    const { text } = scan;
    const end = matchEnd(APOSTROPHE, text.slice(at, at + 12), 0) + at;
    if (end < at || endsInBackslash(text, at)) return undefined;
    const { kind } = scan.contextAt(at);
    const isRead = kind === 'text' || (kind === 'cdata' && end === at + 1);
    if (!isRead || !isUnquotedInString(text.slice(Math.max(0, at - 2 * MAX_TOKEN), at))) return undefined;
    scan.report(ANDROID_APOSTROPHE, at, end, () => ({
      message: "The Android build fails at this apostrophe. In a string resource it has to be written \\'.",
      fixes: [replacement("Write as \\'", { start: at, end }, "\\'", 'fix-all')],
    }));
    return end;
  },
};

export const androidApostrophe = { rules: [ANDROID_APOSTROPHE], checks: [apostrophes] } satisfies RuleFamily;
