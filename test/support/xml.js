import { SaxesParser } from 'saxes';

/** Parses with saxes, which throws if the document is not well-formed. */
export function parseXml(xml) {
  const parser = new SaxesParser();
  const result = { text: '', attributes: [], comments: [], elements: 0 };
  parser.on('text', (text) => (result.text += text));
  parser.on('cdata', (text) => (result.text += text));
  parser.on('comment', (text) => result.comments.push(text));
  parser.on('opentag', (tag) => {
    result.elements++;
    result.attributes.push(...Object.values(tag.attributes));
  });
  parser.write(xml).close();
  return result;
}
