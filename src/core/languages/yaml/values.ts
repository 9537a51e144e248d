// What the programs that read a YAML file make of its values: variables, expressions, template code and scripts.
import type { LiteralKind, Site, Syntax } from '../../syntax/lexer';
import { mode, modeSyntax } from '../../syntax/modes';
import { lazy } from '../../text/lazy';
import { shellGrammar } from '../shell/grammar';
import { parentAt } from './layout';

/** Adds to the kind of a value, for one site. */
export type Layer = (site: Site, kind: LiteralKind) => LiteralKind;

const wholeText = (label: string, literal: LiteralKind): (() => Syntax) =>
  lazy(() =>
    modeSyntax(
      mode({ kind: 'string', label, literal: { isBare: true, keepsCr: true, ...literal } }, () => []),
    ),
  );

const TEMPLATE_CODE = /\{\{[^]{0,1000}?\}\}|\{%[^]{0,1000}?%\}/g;

/** The start of an action in one of Go's templates, as Helm has them. */
export const GO_ACTION =
  /\{\{(?:-| ?[.$(]| ?(?:include|template|tpl|default|printf|required|if|range|toYaml) )/;

const templateText = wholeText('a value with template code', { holes: TEMPLATE_CODE });

/** Helm fills a file in before it is read as YAML, so other quoting would change what its code gives. */
export const templated: Layer = ({ content }, { requote }) => {
  const code = content.match(TEMPLATE_CODE);
  if (!code) return {};
  return {
    inner: templateText(),
    requote: GO_ACTION.test(content)
      ? undefined
      : (...given) => requote?.(...given).filter((text) => code.every((each) => text.includes(each))) ?? [],
  };
};

const composeText = wholeText('a value of a Compose file', {
  reading: { lead: '$$', read: (_, at) => ({ end: at + 2, value: '$' }) },
  holes: /\$(?:[A-Za-z_]\w*|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\})/g,
  unsafe: /\$/gu,
  escape: (char) => (char === '$' ? '$$' : undefined),
});

export const interpolated: Layer = () => ({ inner: composeText() });

/** A workflow has no escape but an expression that gives the character. */
const DOLLAR = "${{ '$' }}";

const WORKFLOW: LiteralKind = {
  reading: { lead: DOLLAR, read: (_, at) => ({ end: at + DOLLAR.length, value: '$' }) },
  holes: /\$\{\{(?! '\$' \}\})(?:'[^']*'|[^'])*?(?:\}\}|(?='[^']*$)|$)/g,
  unsafe: /\$(?=\{\{)/gu,
  escape: (char) => (char === '$' ? DOLLAR : undefined),
};

const script = (caveat?: string): (() => Syntax) => {
  const inner = lazy(() => modeSyntax(shellGrammar({ isQuotesOnly: true, caveat })));
  return wholeText('a script', { ...WORKFLOW, at: () => ({ inner: inner() }) });
};

const workflowText = wholeText('a value of a workflow', WORKFLOW);
const shellScript = script();
const otherScript = script('the step may be run by something other than a POSIX shell');

const AROUND = 50_000;

/** The step's own `shell` decides. Else it is bash, unless Windows or a default shell is named above. */
function isRunByPosixShell({ source, outer, before }: Site): boolean {
  const column = parentAt(before, before.length);
  const above = source.slice(Math.max(0, outer.start - AROUND), outer.start);
  const below = source.slice(outer.end - 1, Math.min(source.length, outer.end + AROUND));
  const outdented = new RegExp(`\\n(?= {0,${Math.max(0, column - 1)}}[^\\s#])`);
  const step = `\n${above.split(outdented).at(-1)}\n${below.split(outdented, 1)[0]}`;
  const named =
    new RegExp(`\\n[ -]{${column}}shell: *(.*)`).exec(step) ??
    [...above.matchAll(/\bdefaults:\s+run:\s+(?:working-directory:.*\s+)?shell: *(.*)/g)].at(-1);
  if (named) return /^['"]?(?:\S*\/)?(?:ba|da|z)?sh\b/.test(named[1] as string);
  const job = above.slice(Math.max(0, above.lastIndexOf('steps:', above.lastIndexOf('steps:') - 1)));
  return !/windows/i.test(job.slice(0, job.lastIndexOf('steps:') + 1));
}

export const withExpressions: Layer = (site) => {
  if (
    !/(?<![\w-])run['"]?:\s+(?:[&!]\S+\s+)?$/.test(site.before.slice(-200) + /^\s?/.exec(site.opening)?.[0])
  )
    return { inner: workflowText() };
  return { inner: (isRunByPosixShell(site) ? shellScript : otherScript)() };
};
