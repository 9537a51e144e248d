import { parse as parseVue } from '@vue/compiler-dom';
import { parse } from 'parse5';
import { parse as parseSvelte } from 'svelte/compiler';
import { nodesOf } from '../../support/trees';

const TEMPLATE_CODE = /\{[{%#]|<[%#@?]|\[#/;
const orUndefined = (placesOf) => (files) =>
  files.map((file) => {
    try {
      return placesOf(file);
    } catch {
      return undefined;
    }
  });

/** parse5 knows no template code. It joins the texts around a tag that it drops. */
function htmlPlaces({ text }) {
  if (TEMPLATE_CODE.test(text)) return undefined;
  return nodesOf(parse(text, { sourceCodeLocationInfo: true, scriptingEnabled: false })).flatMap((node) => {
    const { startOffset, endOffset, attrs } = node.sourceCodeLocation ?? {};
    if (node.nodeName === '#comment') return [{ offset: startOffset + 2 }];
    if (node.nodeName === '#text') {
      const isWhole = text[startOffset - 1] === '>' && !/<[/a-z]/i.test(text.slice(startOffset, endOffset));
      return isWhole && !/^(?:script|style)$/.test(node.parentNode.tagName)
        ? [{ offset: endOffset, value: node.value }]
        : [];
    }
    return (node.attrs ?? []).flatMap(({ name, value }) => {
      const end = attrs?.[name]?.endOffset;
      return end && value ? [{ offset: end - Number(/["']/.test(text[end - 1])), value }] : [];
    });
  });
}

/** Vue makes one space of a text that is all white space. */
function vuePlaces({ text }) {
  const placesIn = (node) => {
    if (node.type === 2)
      return node.content.trim() ? [{ offset: node.loc.end.offset, value: node.content }] : [];
    if (node.type === 3) return [{ offset: node.loc.start.offset + 4 }];
    if (node.tag === 'script' || node.tag === 'style') return [];
    const values = (node.props ?? []).flatMap(({ value, exp, loc }) =>
      (value ?? exp) && /["']$/.test(loc.source) && !/=.\s|\s.$/.test(loc.source)
        ? [{ offset: loc.end.offset - 1, value: (value ?? exp).content }]
        : [],
    );
    return [...values, ...(node.children ?? []).flatMap(placesIn)];
  };
  return placesIn(parseVue(text, { whitespace: 'preserve', parseMode: 'sfc' }));
}

function sveltePlaces({ text }) {
  const placesIn = (node) => {
    if (typeof node !== 'object' || !node) return [];
    if (node.type === 'Text') return node.data.trim() ? [{ offset: node.end, value: node.data }] : [];
    if (node.type === 'Identifier') return [{ offset: node.start }].filter(() => node.start !== undefined);
    if (node.type === 'Literal' && typeof node.value === 'string')
      return [{ offset: node.start + 1, value: node.value }];
    return Object.values(node).flatMap(placesIn);
  };
  const { fragment, instance } = parseSvelte(text, { modern: true });
  return placesIn([fragment, instance?.content]);
}

export const tokenizers = [
  { name: 'HTML', judge: 'parse5', files: /\.html?$/, placesIn: orUndefined(htmlPlaces) },
  { name: 'Vue', judge: "Vue's compiler", files: /\.vue$/, placesIn: orUndefined(vuePlaces) },
  { name: 'Svelte', judge: "Svelte's compiler", files: /\.svelte$/, placesIn: orUndefined(sveltePlaces) },
];
