import { aapt2 } from '../../oracles/document-judges';

/** The strings with no tags in them, other than references to another resource. */
const STRING = /(?<=<(?:string name="[^"]*"|item quantity="\w+")[^<>]*(?<!\/)>)[^<@?][^<]*(?=<\/)/g;

function placesOf({ text }) {
  const strings = [
    ...text.replace(/<!--[^]*?-->/g, (comment) => ' '.repeat(comment.length)).matchAll(STRING),
  ];
  if (strings.length === 0) return undefined;
  const values = aapt2(strings.map(([content]) => content));
  return strings.map(({ index }, at) => ({ offset: index, value: values[at] }));
}

export const tokenizers = [
  {
    name: 'Android',
    judge: 'aapt2',
    files: /\/res\/values[^/]*\/strings\.xml$/,
    placesIn: (files) => files.map(placesOf),
  },
];
