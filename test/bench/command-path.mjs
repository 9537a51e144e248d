// Escape and unescape as the commands run them: as jobs, in steps. The public API does not export those.
import esbuild from 'esbuild';
import { root } from '../../scripts/lib/paths.mjs';

const { outputFiles } = await esbuild.build({
  stdin: {
    contents: `export { stepsJob } from './src/core/convert/steps';
      export { formatById } from './src/core/formats/registry';
      export { finish } from './src/core/text/job';`,
    resolveDir: root,
  },
  bundle: true,
  format: 'esm',
  target: 'es2022',
  write: false,
});
const { finish, formatById, stepsJob } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

const converter = (direction) => (id, text) =>
  finish(stepsJob([{ direction, format: formatById(id) }], text, { options: {}, keepsCrlf: false }));

export const escape = converter('escape');
export const unescape = converter('unescape');
