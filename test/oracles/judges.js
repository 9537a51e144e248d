// Each judge takes escaped texts, puts them where the format says, and returns what the real parser read.
import vm from 'node:vm';
import { parseFragment } from 'parse5';
import { launchChromium } from '../rig/chromium.mjs';
import { parseXml } from '../support/xml';
import { fromUtf16Hex, fromUtf8Hex, run, runJava } from './run';

const list = (texts, quote, separator = ',\n') => texts.map((text) => quote + text + quote).join(separator);
const each = (read) => (texts) => texts.map(read);
const evaluate = (source) => vm.runInThisContext(source);

const declared = (version, body) => `<?xml version="${version}"?>${body}`;
export const saxesText = (version) => each((text) => parseXml(declared(version, `<a>${text}</a>`)).text);
export const saxesAttribute = (version, quote) =>
  each((text) => parseXml(declared(version, `<a b=${quote}${text}${quote}/>`)).attributes[0]);

/** Canonical XML has seven fixed references, so what xmllint read can be told from it without a parser. */
function canonical(body, pattern) {
  const meanings = { amp: '&', lt: '<', gt: '>', quot: '"', '#x9': '\t', '#xA': '\n', '#xD': '\r' };
  const output = run({ 'a.xml': `<r>${body}\n</r>` }, ['xmllint', '--huge', '--c14n', 'a.xml']).join('\n');
  return [...output.matchAll(pattern)].map(([, text]) =>
    text.replace(/&([^;]+);/g, (_, name) => meanings[name]),
  );
}
export const xmllintText = (texts) =>
  canonical(texts.map((text) => `<a>${text}</a>`).join(''), /<a>([^<]*)<\/a>/g);
export const xmllintAttribute = (texts) =>
  canonical(texts.map((text) => `<a b='${text}'/>`).join(''), /<a b="([^"]*)">/g);

const element = (html) => parseFragment(html).childNodes[0];
export const htmlText = each((text) =>
  element(`<p>${text}</p>`)
    .childNodes.map((node) => node.value)
    .join(''),
);
export const htmlAttribute = (quote) =>
  each((text) => element(`<p a=${quote}${text}${quote}>`).attrs[0].value);
export const htmlScript = each((text) => evaluate(element(`<script>"${text}"</script>`).childNodes[0].value));
export const htmlEvent = each((text) => evaluate(element(`<p onclick="'${text}'">`).attrs[0].value));

export const json = each((text) => JSON.parse(`"${text}"`));
export const node = (quote) => each((text) => evaluate(quote + text + quote));
export const nodeBase64 = each((text) => Buffer.from(text, 'base64').toString());
export const nodeHex = each((text) => Buffer.from(text, 'hex').toString());
export const uriDecoder = each(decodeURIComponent);
export const searchParams = each((text) => new URLSearchParams(`a=${text}`).get('a'));

export const javac = (quote) => (texts) =>
  runJava(texts.map((text) => `show("" + ${quote}${text}${quote});`).join('\n'));

export const javaProperties = (texts) =>
  runJava(
    `Properties p = new Properties(); p.load(Files.newBufferedReader(Path.of("input")));
     for (int i = 0; i < ${texts.length}; i++) show(p.getProperty("k" + i));`,
    texts.map((text, index) => `k${index}${['=', ' ', ' : '][index % 3]}${text}\n`).join(''),
  );

export const python = (quote) => (texts) =>
  run({ 'a.py': `for s in [${list(texts, quote)}]: print(s.encode("utf-16-be", "surrogatepass").hex())` }, [
    'python3',
    'a.py',
  ]).map(fromUtf16Hex);

export const pythonBytes = (texts) =>
  run({ 'a.py': texts.map((text) => `print(b"${text}".hex())`).join('\n') }, ['python3', 'a.py']).map(
    fromUtf8Hex,
  );

export const pythonCsv = (texts) =>
  run(
    {
      'a.csv': texts.map((text) => `${text}\r\n`).join(''),
      'a.py':
        'import csv\nfor (s,) in csv.reader(open("a.csv", newline="", encoding="utf-8"), strict=True): print(s.encode().hex())',
    },
    ['python3', 'a.py'],
  ).map(fromUtf8Hex);

/** The standards that are named here both have trigraphs. */
export const gcc = (compiler, standard) => (texts) => {
  const source = `#include <stdio.h>
    #define S(s) show(s, sizeof s - 1);
    static void show(const char *s, size_t n) { while (n--) printf("%02x", (unsigned char) *s++); puts(""); }
    int main(void) {\n${texts.map((text) => `S("${text}")`).join('\n')}\n}`;
  return run({ 'a.c': source }, [compiler, `-std=${standard}`, '-w', 'a.c'], ['./a.out']).map(fromUtf8Hex);
};

export const mcs = (texts) => {
  const source = `class A { static void Main() { foreach (var s in new[] { ${list(texts, '"')} }) {
    var b = new System.Text.StringBuilder(); foreach (int c in s) b.Append(c.ToString("x4")); System.Console.WriteLine(b); } } }`;
  return run({ 'a.cs': source }, ['mcs', '-codepage:utf8', 'a.cs'], ['mono', 'a.exe']).map(fromUtf16Hex);
};

export const go = (texts) => {
  const source = `package main\nimport "fmt"\nfunc main() { for _, s := range []string{${list(texts, '"')}} { fmt.Printf("%x\\n", s) } }`;
  return run({ 'a.go': source }, ['go', 'run', 'a.go']).map(fromUtf8Hex);
};

export const rustc = (quote) => (texts) => {
  const source = `fn main() { for s in [${list(texts, quote)}] { for b in s.to_string().bytes() { print!("{:02x}", b); } println!(); } }`;
  return run({ 'a.rs': source }, ['rustc', '--edition=2021', 'a.rs'], ['./a']).map(fromUtf8Hex);
};

export const php = (quote) => (texts) =>
  run({ 'a.php': `<?php foreach ([${list(texts, quote)}] as $s) echo bin2hex($s), "\\n";` }, [
    'php',
    '-d',
    'error_reporting=1',
    'a.php',
  ]).map(fromUtf8Hex);

export const bash = (texts) => {
  const [hex] = run(
    {
      'a.sh': `{\n${texts.map((text) => `printf '%s\\0' ${text}`).join('\n')}\n} | od -An -v -tx1 | tr -d ' \\n'; echo`,
    },
    ['bash', 'a.sh'],
  );
  return fromUtf8Hex(hex).split('\0').slice(0, -1);
};

/** Through Python's binding, since the sqlite3 shell drops the CR of a CRLF in a script. */
export const sqlite = (texts) =>
  run(
    {
      'a.json': JSON.stringify(texts),
      'a.py':
        'import json, sqlite3\ndb = sqlite3.connect(":memory:")\nfor s in json.load(open("a.json", encoding="utf-8")): print(db.execute(f"select hex(\'{s}\')").fetchone()[0])',
    },
    ['python3', 'a.py'],
  ).map(fromUtf8Hex);

/** An @namespace rule hands its string back as it was read. */
export const chromiumCss = (quote) => async (texts) => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const read = (sources) =>
      JSON.stringify(
        JSON.parse(sources).map((source) => {
          const sheet = new globalThis.CSSStyleSheet();
          sheet.replaceSync(`@namespace a ${source};`);
          return sheet.cssRules[0].namespaceURI;
        }),
      );
    return JSON.parse(await page.evaluate(read, JSON.stringify(texts.map((text) => quote + text + quote))));
  } finally {
    await browser.close();
  }
};
