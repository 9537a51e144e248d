// A here-document is announced in a line of code, and starts after it. The tag holds the announcements that wait.
import { type Decision, mode, type Mode, type TokenRule } from '../../syntax/modes';

/** Not `<<<`, and not a shift by a number. */
export const ANNOUNCEMENT =
  /(?<!<)<<-?[ \t]{0,20}(?!\d{1,20}\s{0,9}[)\]])(?:'[^'\r\n]{1,80}'|"[^"\r\n]{1,80}"|\\?[^\s'"\\<>|&;()$`]){1,80}/;

/** One line, which is the delimiter if it is the one that was announced. */
const WHOLE_LINE = /(?<=\n)(?![\\$`])[^\r\n]{1,200}(?=\r?\n|$)/;

const MAX_WAITING = 1000;

export const withAnnouncement = (tag: string | undefined, token: string): string =>
  tag === undefined ? token : tag.length > MAX_WAITING ? tag : `${tag}\n${token}`;

const firstOf = (tag = ''): string => tag.split('\n', 1)[0] as string;
const delimiterOf = (announcement: string): string => announcement.replace(/^\w*<<-?[ \t]*|['"\\]/g, '');

/** What a body is like: its context, and the rules for the code in it. */
export type Body = (
  expands: boolean,
  stripsTabs: boolean,
  announcement: string,
) => [Mode['context'], TokenRule[]];

/** Gives the move from a line with announcements into its first body. The last body leaves to the mode around. */
export function hereDocuments(
  bodyOf: Body,
  key: (announcement: string) => string = () => '',
): (tag?: string) => Decision {
  const bodies = new Map<string, Mode>();
  const between: Mode = mode({ kind: 'code', label: 'code' }, () => [
    { match: /\n/, decide: ({ tag }) => enterBody(tag) },
  ]);

  const end = (stripsTabs: boolean): TokenRule => ({
    match: WHOLE_LINE,
    decide({ token, tag = '' }) {
      const announcement = firstOf(tag);
      if ((stripsTabs ? token.replace(/^\t+/, '') : token) !== delimiterOf(announcement))
        return { length: 1 };
      const rest = tag.slice(announcement.length + 1);
      return rest ? { leave: true, enter: between, tag: rest } : { leave: true };
    },
  });

  function enterBody(tag?: string): Decision {
    const announcement = firstOf(tag);
    const [expands, stripsTabs] = [!/['"\\]/.test(announcement), announcement.includes('<<-')];
    const name = `${expands} ${stripsTabs} ${key(announcement)}`;
    if (!bodies.has(name)) {
      const [context, rules] = bodyOf(expands, stripsTabs, announcement);
      bodies.set(
        name,
        mode(context, () => [end(stripsTabs), ...rules]),
      );
    }
    return { leave: true, enter: bodies.get(name), tag };
  }
  return enterBody;
}
