// What language a value is in, going by its text alone.

/** How much of its start is looked at. */
const SAMPLE = 4096;

const HTML_TAGS =
  'html|head|body|div|span|p|a|b|i|u|em|strong|br|hr|img|ul|ol|li|table|tr|td|th|h[1-6]|script|style|form|input|button|section|pre|code|iframe|select|option';
const SQL_STATEMENTS = [
  String.raw`select\s[^]*?\bfrom\s+[\w"\x60[(.$\]]+\s*(?:$|[;,)]|(?:(?:as\s+)?\w+\s+)?(?:where|join|left|right|inner|cross|group|order|limit|union)\b)`,
  String.raw`insert\s+(?:or\s+\w+\s+)?into\s+\S+\s*(?:\(|values\b|select\b)`,
  String.raw`update\s+\S+\s+(?:\w+\s+)?set\s+\S+\s*=`,
  String.raw`delete\s+from\s+\S+\s*(?:$|;|where\b)`,
  String.raw`(?:create|alter|drop)\s+(?:or\s+replace\s+|unique\s+|temp\w*\s+)?(?:table|index|view|schema|trigger)\s`,
  String.raw`with\s+(?:recursive\s+)?\w+(?:\s*\([^)]*\))?\s+as\s*\(`,
];
const COMMANDS =
  'sudo|apt-get|apk|npm|npx|yarn|pip3?|docker|kubectl|git|curl|wget|echo|cd|mkdir|rm|cp|mv|chmod|grep|sed|awk|tar|cat|ls|export|bash|sh|node|python3?';

/** VS Code's language ids, each with a sign of it. The first that is found counts. */
const signs = (): [string, RegExp][] => [
  ['javascript', /^#!.*\bnode\b/],
  ['shellscript', /^#!.*\b(?:ba|z|da|k)?sh\b/],
  [
    'json',
    /^(?:\[\s*)*(?:\{\s*(?:"(?:[^"\\\n]|\\.)*"\s*:|\}\s*(?:$|[,\]]))|(?<=\[\s*)(?:"(?:[^"\\\n]|\\.)*"|-?\d[\d.eE+-]*|true|false|null)\s*(?:,|\]\s*(?:$|[,\]])))/,
  ],
  ['json', /^\[\s*\]$/],
  // HTML has no use for a link with no attributes.
  ['xml', /^<\?xml\s|^<a>/],
  ['html', new RegExp(String.raw`^(?:<!--[^]*?-->\s*)?<(?:!doctype\s+html|${HTML_TAGS})(?=[\s/>])`, 'i')],
  ['xml', /^(?:<!--[^]*?-->\s*)?<(?:!DOCTYPE\s|[A-Za-z_][\w:.-]*(?:\s+[\w:.-]+\s*=|\s*\/>|\s*>[^]*<))/],
  [
    'sql',
    /^(?:SELECT|INSERT|UPDATE|DELETE|MERGE|CREATE|ALTER)\s[^]*\b(?:FROM|INTO|SET|TABLE|AS)\b|^SELECT\s+[\w*']+(?:\(.*\))?;?$/,
  ],
  ['sql', new RegExp(String.raw`^(?:--.*\s+)*(?:${SQL_STATEMENTS.join('|')})`, 'i')],
  ['markdown', /^```/m],
  [
    'javascript',
    /(?:^|[;{}])[ \t]*(?:(?:const|let|var)\s+(?:[\w$]+|[[{].*[\]}])\s*=|import\s.*\bfrom\s+['"]|(?:document|window)\.\w+[.(]|console\.(?:log|warn|error)\(|alert\()|\bfunction\b\s*[\w$]*\s*\([^()]*\)\s*\{|\)\s*=>/m,
  ],
  [
    'shellscript',
    new RegExp(
      String.raw`^(?:#.*\s+)*(?:set\s+-[eux]|[a-z][\w.-]+(?: [\w./-]+)* (?:&& [a-z]|--[a-z])|if\s+\[|for\s+\w+\s+in\s.*;\s*do\b|(?:${COMMANDS})\s(?:[^]*?(?:\s--?\w|&&|\s[|>]|\$[\w({])|\s*["'./~]|(?:install|ci|run|build)\b))`,
    ),
  ],
  ['markdown', /^#{1,6} \S|\[[^[\]\n]+\]\([^()\s]+\)|\*\*\w[^*\n]*\*\*|^[-*] .+\r?\n[-*] /m],
  ['html', new RegExp(String.raw`</(?:${HTML_TAGS})>|<br\s*/?>`, 'i')],
];

const EXTENSIONS: Readonly<Record<string, string>> = {
  javascript: 'js',
  shellscript: 'sh',
  markdown: 'md',
  plaintext: 'txt',
};

/** A VS Code language id, and a file name's ending for it. Plain text, unless there is a clear sign. */
export function languageOfValue(value: string): { languageId: string; extension: string } {
  const sample = value.slice(0, SAMPLE).trim();
  const [languageId = 'plaintext'] = signs().find(([, sign]) => sign.test(sample)) ?? [];
  return { languageId, extension: EXTENSIONS[languageId] ?? languageId };
}
