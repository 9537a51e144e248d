import { DockerfileParser } from 'dockerfile-ast';
import { shellPlaces } from './shell';

function placesOf({ text }) {
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const offsetOf = ({ line, character }) => lineStarts[line] + character;
  const file = DockerfileParser.parse(text);

  const strings = (instruction) =>
    instruction.getJSONStrings().map((each) => ({
      offset: offsetOf(each.getRange().start) + 1,
      value: JSON.parse(text.slice(offsetOf(each.getRange().start), offsetOf(each.getRange().end))),
    }));
  const assigned = (property) => {
    const offset = offsetOf(property.getValueRange().start);
    return { offset: offset + Number(/['"]/.test(text[offset])), value: property.getValue() };
  };
  /** A shell reads continued lines as the builder does, unless a comment stands among them. */
  function command(instruction) {
    const range = instruction.getArgumentsRange();
    const source = range ? text.slice(offsetOf(range.start), offsetOf(range.end)) : '';
    const places = /\n\s*[#\n]|<</.test(source) ? [] : (shellPlaces(source) ?? []);
    return places
      .filter(({ value }) => value !== undefined)
      .map(({ offset, value }) => ({ offset: offset + offsetOf(range.start), value }));
  }

  return [
    ...file.getComments().map((comment) => ({ offset: offsetOf(comment.getRange().start) + 1 })),
    ...file.getInstructions().flatMap((instruction) => {
      if (instruction.getProperties)
        return instruction
          .getProperties()
          .filter((each) => each.getValueRange())
          .map(assigned);
      if (!['RUN', 'CMD', 'ENTRYPOINT'].includes(instruction.getKeyword())) return [];
      return instruction.getClosingBracket() ? strings(instruction) : command(instruction);
    }),
  ];
}

export const tokenizers = [
  {
    name: 'Dockerfile',
    judge: 'dockerfile-ast, shfmt',
    files: /\/Dockerfile(?:\.(?!ejs)\w+)?$/,
    placesIn: (files) => files.map(placesOf),
  },
];
