// The structure of YAML, as far as it decides where scalars start and end. The tag of a mode is a column.
import type { Context, LiteralKind } from '../../syntax/lexer';
import { type Decision, mode, type Mode, type Sight, type TokenRule } from '../../syntax/modes';
import { matchAt, matchEnd } from '../../text/matching';
import { between, CODE, COMMENT } from '../parts/token-rules';
import { BLOCK, contentIndent, HEADER } from './block-scalars';
import { DOUBLE_QUOTED, plain, SINGLE_QUOTED } from './flow-scalars';
import { isDocumentMarker, isNextEntry, nextLine, nextNode, parentAt } from './layout';
import { mayMendKey, mayMendPlain, mayMendValue, SCRIPT_KEY } from './mending';
import { GO_ACTION, type Layer } from './values';

const GAP = '(?=[ \\t\\r\\n]|$)';
const FLOW_GAP = '(?=[ \\t\\r\\n,[\\]{}]|$)';
const BLANKS = '(?:(?<![ \\t])[ \\t]{1,200})?';
const LINE_START = '(?<=^\\uFEFF?|\\n)';

/** At the start of a line a no-break space was meant for indentation, so it is code. After a key it is text. */
const OTHER_SPACE = '[^\\S \\t\\r\\n](?<=[^\\s-] {1,9}[^])';
const PLAIN_START = `(?=${OTHER_SPACE}|[^\\s,[\\]{}#&*!|>'"%@\`?:-]|[?:-]\\S)(?!(?<=^|\\n)(?:---|\\.\\.\\.)${GAP})`;

const PLAIN_KEY = new RegExp(`(?:(?![ \\t]#|\\{\\{).){0,1024}?:${GAP}`, 'y');
const FLOW_KEY = new RegExp(`(?:(?![ \\t]#)[^\\r\\n,[\\]{}]){0,1024}?:${FLOW_GAP}`, 'y');
const QUOTED_KEY = /(?:"(?:[^"\\\r\n]|\\.){0,1024}"|'(?:[^'\r\n]|''){0,1024}')[ \t]{0,20}:/y;

const AFTER_SCRIPT_KEY = new RegExp(`(?<=${SCRIPT_KEY})`, 'y');

const rule = (source: string, more?: Omit<TokenRule, 'match'>): TokenRule => ({
  match: new RegExp(source),
  ...more,
});

const comment = (): TokenRule => between(/(?<![^ \t\r\n\uFEFF])#/, /(?=[\r\n])/, COMMENT);

/** Such code is no YAML yet, so what follows it on the line is not known either. */
function templateCode(): TokenRule[] {
  const context: Context = { kind: 'raw', label: 'template code', isTemplateCode: true };
  const rest = mode(context, () => [{ match: /(?=[\r\n])/, leave: true }]);
  const until = (close: RegExp): Mode => mode(context, () => [{ match: close, leave: true, enter: rest }]);
  return [
    { match: /\{\{(?=(?:[^{]|\{(?!\{)){0,2000}?\}\})/, enter: until(/\}\}/) },
    { match: /\{%(?=(?:[^{]|\{(?!%)){0,2000}?%\})/, enter: until(/%\}/) },
    { match: /\{#(?=(?:[^{]|\{(?!#)){0,2000}?#\})/, enter: until(/#\}/) },
  ];
}

/** Quotes and colons in it end no scalar. */
const ACTION = rule(`(?=${GO_ACTION.source})\\{\\{[^\\r\\n}]{0,300}\\}\\}`);

/** A quote or bracket that is not closed ends before the next entry. */
const unlessClosed = (leave: Decision['leave']): TokenRule => ({
  match: /\n(?![\r\n])/,
  decide: ({ text, at, tag }) => (isNextEntry(nextLine(text, at), Number(tag)) ? { leave } : {}),
});

const plainEnd = (gap: string): TokenRule => rule(`(?=${BLANKS}:${gap}|${BLANKS}[ \\t]#)`, { leave: true });

/** A plain scalar goes on in a line that is indented further than its parent. */
const plainLineEnd = (stops: RegExp, isInFlow = false): TokenRule =>
  rule(`(?=${BLANKS}(?:\\r?\\n|$))`, {
    decide({ text, at, tag }) {
      const line = nextLine(text, at);
      const goesOn =
        line &&
        (isInFlow ? !isNextEntry(line, Number(tag)) : line.indent > Number(tag)) &&
        !stops.test(line.start) &&
        !isDocumentMarker(line);
      return goesOn ? { length: matchEnd(/[ \t\r\n]{1,1000}/y, text, at) - at } : { leave: true };
    },
  });

/** `isScript` is for all that stands under the key of a script, which Fix All leaves alone. */
function blockMode(layer: Layer, isScript: boolean): Mode {
  const value = (label: string, kind: LiteralKind, format?: string): Context => ({
    kind: 'string',
    label,
    format,
    isVerbatim: isScript,
    mayMend: kind.isBare ? mayMendPlain : mayMendValue,
    literal: {
      ...kind,
      at(site, offset) {
        const own = { ...kind, ...kind.at?.(site, offset) };
        return { ...own, ...layer(site, own) };
      },
    },
  });
  const key = (label: string, literal: LiteralKind, format?: string): Context => ({
    kind: 'string',
    label: `${label} that is a key`,
    format,
    isVerbatim: isScript,
    mayMend: mayMendKey,
    literal,
  });

  const quotedModes = (contextOf: typeof value): Record<string, Mode> => ({
    '"': mode(contextOf('a double-quoted scalar', DOUBLE_QUOTED, 'yaml'), () => [
      { match: /\\[^\r\n]/ },
      ACTION,
      { match: /"/, leave: true },
      unlessClosed(true),
    ]),
    "'": mode(contextOf('a single-quoted scalar', SINGLE_QUOTED), () => [
      { match: /''/ },
      ACTION,
      { match: /'/, leave: true },
      unlessClosed(true),
    ]),
  });
  const [quotedKeys, quotedValues] = [quotedModes(key), quotedModes(value)];
  const quoted = (parentOf: (sight: Sight) => string | undefined): TokenRule => ({
    match: /["']/,
    decide: (sight) => ({
      enter: (matchAt(QUOTED_KEY, sight.text, sight.at) ? quotedKeys : quotedValues)[sight.token],
      tag: parentOf(sight),
    }),
  });

  const plainKey = mode(key('a plain scalar', plain({ isKey: true })), () => [
    plainEnd(GAP),
    rule('(?=[\\r\\n])', { leave: true }),
  ]);
  const plainValue = mode(value('a plain scalar', plain({})), () => [
    ACTION,
    plainEnd(GAP),
    plainLineEnd(/^(?:#|\{\{-|\{%)/),
  ]);
  const inFlow = (): TokenRule[] => [
    plainEnd(FLOW_GAP),
    rule(`(?=${BLANKS}[,[\\]{}])`, { leave: true }),
    plainLineEnd(/^(?:[#,[\]{}]|:\s)/, true),
  ];
  const flowKey = mode(
    { ...key('a plain scalar', plain({ isKey: true, isInFlow: true })), isVerbatim: true },
    inFlow,
  );
  const flowValue = mode(value('a plain scalar', plain({ isInFlow: true })), inFlow);
  const onlyItem = mode(flowValue.context, () => [{ match: /\]/, leave: true }]);

  const block = mode(value('a block scalar', BLOCK), () => [
    rule('(?<=\\n)(?= {0,1000}[^ \\r\\n])', {
      decide({ text, at, tag }) {
        const line = nextLine(text, at - 1);
        return line && (line.indent < Number(tag) || isDocumentMarker(line)) ? { leave: true } : {};
      },
    }),
    { match: /$/, leave: true },
  ]);

  const own = ({ text, at }: Sight): string => String(parentAt(text, at));
  const properties = rule(`[&*!][^\\s,[\\]{}]{0,200}`);
  const collections = (parentOf: (sight: Sight) => string | undefined): TokenRule[] => [
    ...templateCode(),
    { match: /\[(?=\])/, enter: onlyItem },
    { match: /[[{]/, decide: (sight) => ({ enter: flow, tag: parentOf(sight) }) },
    quoted(parentOf),
  ];

  const flow: Mode = mode(CODE, () => [
    comment(),
    properties,
    ...collections(({ tag }) => tag),
    { match: /[\]}]/, leave: true },
    unlessClosed(true),
    rule(`(?=:)(?<=["'\\]}]\\s{0,100}):|:${FLOW_GAP}`),
    rule('(?<=[,:]) (?= ?[,\\]}])', { enter: flowValue }),
    rule(` ?${PLAIN_START}(?![?:-]${FLOW_GAP}|(?=:)(?<=["'\\]}]\\s{1,100}))`, {
      decide: ({ text, at, token, tag }) => ({
        enter: matchAt(FLOW_KEY, text, at + token.length) ? flowKey : flowValue,
        tag,
      }),
    }),
  ]);

  /** The place after "key:" or "-", unless the node stands on the next lines. */
  const emptyValue = rule(`(?<=:|(?<![^\\s])-)(?:[ \\t]{1,200}(?=\\r?\\n|$)|[ \\t](?=[ \\t]{1,200}#))`, {
    decide(sight) {
      const { text, at, token } = sight;
      const [parent, line] = [parentAt(text, at + token.length), nextNode(sight)];
      const hasChild =
        line &&
        (line.indent > parent ||
          (text[at - 1] === ':' && line.indent === parent && /^-(?:\s|$)/.test(line.start)));
      return hasChild ? {} : { enter: emptyPlain };
    },
  });
  const emptyPlain = mode(plainValue.context, () => [rule('(?:)', { leave: true })]);

  const script = isScript ? undefined : blockMode(layer, true);
  const colon = rule(`:${GAP}`, {
    decide: ({ text, at }) =>
      script && matchAt(AFTER_SCRIPT_KEY, text, at)
        ? { enter: script, tag: String(parentAt(text, at + 1)) }
        : {},
  });
  const scriptEnd = rule('(?<=\\n)(?= {0,1000}[^\\s#])', {
    decide({ text, at, tag }) {
      const line = nextLine(text, at - 1);
      const isInside =
        line && (line.indent > Number(tag) || (line.indent === Number(tag) && /^-(?:\s|$)/.test(line.start)));
      return isInside ? { length: Math.max(1, line.indent - 1) } : { leave: true };
    },
  });

  return mode(CODE, () => [
    ...(isScript ? [scriptEnd] : []),
    comment(),
    rule(`${LINE_START}(?:---|\\.\\.\\.)${GAP}`),
    between(new RegExp(`${LINE_START}%`), /(?=[\r\n])/, CODE),
    rule('!<[^\\s>]{1,200}>'),
    properties,
    ...collections(own),
    {
      match: HEADER,
      decide: ({ text, at, token }) => ({
        enter: block,
        tag: String(contentIndent(token, parentAt(text, at), text, at + token.length)),
      }),
    },
    rule('[|>][-+\\d]{0,2}'),
    colon,
    emptyValue,
    // A key or a dash with a no-break space after it.
    rule('[ \\n]?(?=[\\w-])(?<![^ \\n])(?<=(?:^|\\n) {0,200})(?:[\\w-]{1,100}:|-)(?=\\xA0)'),
    // The blank before a scalar is its delimiter, so that the checks see its first character as text.
    rule(`[ \\t${isScript ? '' : '\\n'}]?${PLAIN_START}`, {
      decide({ text, at, token }) {
        const start = at + token.length;
        return matchAt(PLAIN_KEY, text, start)
          ? { enter: plainKey }
          : { enter: plainValue, tag: String(parentAt(text, start)) };
      },
    }),
  ]);
}

export const yamlGrammar = (layer: Layer): Mode => blockMode(layer, false);
