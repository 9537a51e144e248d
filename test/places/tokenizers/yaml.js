import { parseAllDocuments, visit } from 'yaml';

function placesOf({ text }) {
  const places = [];
  const documents = parseAllDocuments(text, { uniqueKeys: false, logLevel: 'silent' });
  for (const document of documents) {
    visit(document, {
      Alias: (_, { range }) => void places.push({ offset: range[0] + 1 }),
      Scalar(_, { type, source, range: [start, end] }) {
        if (start === end) return;
        const inside = type.startsWith('BLOCK')
          ? text.indexOf('\n', start) + 1
          : start + Number(type !== 'PLAIN');
        places.push({ offset: inside, value: source });
      },
    });
  }
  return documents.some(({ errors }) => errors.length > 0) ? undefined : places;
}

export const tokenizers = [
  { name: 'YAML', judge: 'yaml', files: /\.ya?ml$/, placesIn: (files) => files.map(placesOf) },
];
