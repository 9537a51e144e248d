// Whether a run of "*", "_" or "~" can open or close an emphasis depends on its neighbours (CommonMark, 6.2).
export type Neighbour = 'space' | 'punctuation' | 'letter';

export const NEIGHBOURS: Record<Neighbour, string> = {
  space: '\\s',
  punctuation: '[\\p{P}\\p{S}]',
  // Some parsers take an emoji for one.
  letter: '[^\\s\\p{P}\\p{S}]|[^\\0-\\uFFFF]',
};
const PUNCTUATION = /[\p{P}\p{S}]/u;

/** The edge of a line counts as a space. */
export const neighbour = (char = ''): Neighbour =>
  char.trim() === '' ? 'space' : PUNCTUATION.test(char) ? 'punctuation' : 'letter';

const flanks = (outside: Neighbour, inside: Neighbour): boolean =>
  inside === 'letter' || (inside === 'punctuation' && outside !== 'letter');

/** Whether a run of `char` can be the edge of an emphasis that has those neighbours outside and inside. */
export const canBound = (char: string, outside: Neighbour, inside: Neighbour): boolean =>
  flanks(outside, inside) && (char !== '_' || outside !== 'letter');

/** What may take the place of the neighbour `near` without taking a role from the run. */
export const harmless = (char: string, far: Neighbour, near: Neighbour): Neighbour[] =>
  (Object.keys(NEIGHBOURS) as Neighbour[]).filter(
    (other) =>
      (canBound(char, far, other) || !canBound(char, far, near)) &&
      (canBound(char, other, far) || !canBound(char, near, far)),
  );
