import { visit } from 'jsonc-parser';

function placesOf({ text }) {
  const places = [];
  let isValid = true;
  const add = (value, offset) =>
    void places.push(typeof value === 'string' ? { offset: offset + 1, value } : { offset });
  visit(text, { onLiteralValue: add, onObjectProperty: add, onError: () => (isValid = false) });
  return isValid ? places : undefined;
}

export const tokenizers = [
  { name: 'JSON', judge: 'jsonc-parser', files: /\.jsonc?$/, placesIn: (files) => files.map(placesOf) },
];
