// A browser reads every ampersand somehow (the HTML Standard, 13.2.5.72). Only what it reads against the meaning counts.
import { characterEntitiesHtml4 } from 'character-entities-html4';
import { decodeHTML } from 'entities/decode';
import { htmlEntity } from '../formats/html';
import { characterReference, numericReferenceAt } from '../formats/xml';
import { isScalar } from '../unicode/code-points';
import { visible } from '../unicode/visible';
import { type CharacterCheck, only, type RuleFamily, type Scan } from './parts/detection';
import { offer, replacement } from './parts/fixes';
import { defineRule, type Remedy } from './parts/rule';

const HTML_REFERENCE = defineRule({
  id: 'html-reference',
  name: ['reference that a browser misreads', 'references that a browser misreads'],
  severity: 'warning',
  safety: 'fix-all',
  what: 'In HTML, a misspelled entity, a reference to no character, or the start of a word that a browser takes for an entity.',
  why: 'The page shows something else than was meant, or a link leads elsewhere. An ampersand that a browser leaves alone is exempt.',
  example: '<p>/find?q=a&copy=1</p>',
  fix: 'Correct the reference, or escape the ampersand. Fix All only joins the references to two halves of a character.',
});

interface Misreading {
  readonly source: string;
  readonly message: string;
  /** What was probably meant, in its place. */
  readonly meant?: string;
  readonly isPlain?: boolean;
}

function inNumber(ahead: string): Misreading | undefined {
  const reference = numericReferenceAt(ahead, 0);
  if (!reference) {
    const [source, digits] = /^&#(?=\d*[A-Fa-f])([\dA-Fa-f]{2,5});/.exec(ahead) ?? [];
    return source
      ? {
          source,
          message: `A browser does not read ${source} as one character: a hex number needs an x.`,
          meant: `&#x${digits};`,
        }
      : undefined;
  }
  const source = ahead.slice(0, reference.end);
  const shows = `A browser shows \uFFFD for ${visible(source, 30)}`;
  if (reference.isPair)
    return {
      source,
      message: `${shows}: it is one character written as two halves.`,
      meant: characterReference(reference.value),
      isPlain: true,
    };
  return reference.value !== 0 && isScalar(reference.value)
    ? undefined
    : { source, message: `${shows}, which stands for no character.` };
}

/** Whether the two differ by case, by two letters that changed places, or by one letter of a longer name. */
function isSlipFor(name: string, known: string): boolean {
  if (name.toLowerCase() === known) return true;
  let at = 0;
  while (at < name.length && name[at] === known[at]) at++;
  const [a, b] = [name.slice(at), known.slice(at)];
  if (a.length > 1 && a.charAt(1) + a.charAt(0) + a.slice(2) === b) return true;
  return known.length > 3 && (a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1));
}

function inName(ahead: string, before: string, isAttribute: boolean): Misreading | undefined {
  const [source = '', name = '', semicolon] = /^&([A-Za-z][A-Za-z\d]{1,31})(;?)/.exec(ahead) ?? [];
  if (!source || (semicolon && htmlEntity(name) !== undefined)) return undefined;
  const known =
    semicolon && name.length > 2 && Object.keys(characterEntitiesHtml4).find((each) => isSlipFor(name, each));
  const shown = decodeHTML(source);
  if (known)
    return {
      source,
      message: `A browser shows "${visible(shown)}" here: there is no entity ${source}`,
      meant: `&${known};`,
    };
  const next = ahead.charAt(source.length);
  // In a value, an old name with no semicolon is read only if no letter, digit or "=" follows.
  const isRead =
    shown !== source &&
    !(isAttribute && (htmlEntity(name) === undefined || !/^[^=]?$/.test(next) || shown.length > 1));
  const isParameter = /\?[^\s"'<>]*$/.test(before) && /^[\w-]*=/.test(ahead.slice(1));
  return isRead && isParameter
    ? {
        source: '&',
        message: `A browser turns ${source} into "${visible(shown)}", which breaks this address. Its & has to be written &amp;.`,
        meant: '&amp;',
      }
    : undefined;
}

function fixesFor({ source, meant, isPlain }: Misreading, at: number): Remedy[] {
  const span = { start: at, end: at + source.length };
  return offer(
    meant
      ? replacement(`Write as ${meant}`, span, meant, isPlain ? 'fix-all' : 'manual')
      : replacement('Remove it', span, ''),
  );
}

function checkReference(scan: Scan, at: number): number | undefined {
  const { text } = scan;
  const ahead = text.slice(at, at + 60);
  if (!/^&(?!(?:amp|lt|gt|quot|nbsp);)[#A-Za-z]/.test(ahead)) return undefined;
  const { kind, format, isTemplateCode } = scan.contextAt(at);
  if (format !== 'html' || isTemplateCode || (kind !== 'text' && kind !== 'attribute')) return undefined;
  const found =
    ahead[1] === '#'
      ? inNumber(ahead)
      : inName(ahead, text.slice(Math.max(0, at - 500), at), kind === 'attribute');
  if (!found) return undefined;
  const end = at + found.source.length;
  scan.report(HTML_REFERENCE, at, end, () => ({ message: found.message, fixes: fixesFor(found, at) }));
  return end;
}

const references: CharacterCheck = {
  triggers: ({ xml, language }) =>
    !xml && language.hasGrammar && language.content !== 'data' ? only(0x26) : [],
  check: checkReference,
};

export const htmlReference = { rules: [HTML_REFERENCE], checks: [references] } satisfies RuleFamily;
