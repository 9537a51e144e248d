import less from 'less';
import { compileString } from 'sass';
import { cssValues } from '../../support/css';
import { eachWith, readsBack } from './pasting';

const pieces = ['#{a}', '@{a}', '${a}', '//', '/*', 'url('];
const rule = (value) => `a { b: ${value} }`;
const valuesOf = (source) => cssValues(source).map(({ value }) => value);

describe('css-tree reads back', () => {
  readsBack('strings and URLs', 'css', {
    samples: [
      '"\u27E6a\\41\\"\\\n\\e9 b\u27E7"',
      "'\u27E6\"\u27E7'",
      'url(\u27E6a\\)//\u27E7)',
      'url(\u27E6\u27E7)',
      'url( \u27E6a\u27E7 )',
      'url("\u27E6a\u27E7")',
    ].map(rule),
    read: eachWith((source) => valuesOf(source).join('\0')),
    pieces,
  });
  readsBack('what Sass makes of strings and URLs', 'scss', {
    samples: [
      '"\u27E6a#\\41 {\u27E7"',
      '"#{"x"}\u27E6#\u27E7#{1}"',
      'url(\u27E6a//\u27E7)',
      'url(\u27E6a\u27E7#{"x"})',
    ].map(rule),
    read: (sources) => valuesOf(compileString(sources.join('\n'), { charset: false }).css),
    pieces,
  });
  readsBack('what Less makes of strings', 'less', {
    samples: ['"\u27E6a@\\41 {\u27E7"', '"@{a}\u27E6@\u27E7"'].map(rule),
    read: async (sources) => valuesOf((await less.render(`@a: x;\n${sources.join('\n')}`)).css),
    pieces,
  });
});
