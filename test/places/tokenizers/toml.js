import { parseTOML, traverseNodes } from 'toml-eslint-parser';

function placesOf({ text }) {
  const places = [];
  const enterNode = ({ type, value, multiline, range: [start] }) => {
    if (type === 'TOMLBare' || (type === 'TOMLValue' && typeof value !== 'string'))
      places.push({ offset: start + 1 });
    else if (typeof value === 'string')
      places.push({
        offset: start + (multiline ? /^...(?:\r?\n)?/.exec(text.slice(start))[0].length : 1),
        value,
      });
  };
  try {
    traverseNodes(parseTOML(text), { enterNode, leaveNode() {} });
  } catch {
    return undefined;
  }
  return places;
}

export const tokenizers = [
  {
    name: 'TOML',
    judge: 'toml-eslint-parser',
    files: /\.toml$|Cargo\.lock$/,
    placesIn: (files) => files.map(placesOf),
  },
];
