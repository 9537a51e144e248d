import MarkdownIt from 'markdown-it';

const MARK = 'QQQ';
const FRONT_MATTER = /^(?:---|\+\+\+)\r?\n[^]*?\n(?:---|\+\+\+)/;
const parser = Object.assign(new MarkdownIt({ html: true }), { normalizeLink: (link) => link });

/** The texts, code, targets and titles of a document. */
function valuesOf(text) {
  return parser.parse(text.replace(FRONT_MATTER, ''), {}).flatMap(function valuesIn({
    type,
    content,
    children,
    attrs,
  }) {
    if (type === 'fence' || type === 'code_block') return [content.replace(/\n$/, '')];
    if (type === 'code_inline') return [content];
    const inline = (children ?? []).flatMap((child) =>
      child.type === 'text'
        ? [child.content]
        : child.type === 'softbreak'
          ? ['\n']
          : ['\0', ...valuesIn(child).map((value) => `${value}\0`)],
    );
    return [...(attrs ?? []).map(([, value]) => String(value)), ...inline.join('').split('\0')];
  });
}

/** The parser gives no offsets, so a place is found by a mark that is typed into a word. */
function placesOf({ text }) {
  const start = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  const offsets = Array.from(text.matchAll(/(?<=[ (`"][a-z]{2})[a-z]{2}/g), ({ index }) => index).filter(
    (at) => at > start,
  );
  const known = new Set(valuesOf(text));
  return offsets
    .filter((_, at) => at % Math.ceil(offsets.length / 20) === 0)
    .flatMap((offset) => {
      const marked = valuesOf(text.slice(0, offset) + MARK + text.slice(offset)).find((value) =>
        value.includes(MARK),
      );
      const value = marked?.replace(MARK, '');
      return known.has(value) ? [{ offset, value }] : [];
    });
}

export const tokenizers = [
  { name: 'Markdown', judge: 'markdown-it', files: /\.md$/, placesIn: (files) => files.map(placesOf) },
];
