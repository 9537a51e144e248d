import { findAll, parse } from 'css-tree';

/** The strings and URLs of a style sheet, as css-tree reads them. */
export const cssValues = (source) =>
  findAll(
    parse(source, {
      onParseError(error) {
        throw error;
      },
    }),
    ({ type }) => type === 'String' || type === 'Url',
  );
