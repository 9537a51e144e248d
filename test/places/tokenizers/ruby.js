import fs from 'node:fs';
import path from 'node:path';
import { run } from '../../oracles/run';

function placesIn(files) {
  const program = fs.readFileSync(path.join(__dirname, 'ruby.rb'));
  const list = files.map((file) => path.resolve(file.path)).join('\n');
  return run({ 'a.rb': program, list }, ['ruby', 'a.rb']).map((line) => JSON.parse(line) ?? undefined);
}

export const tokenizers = [
  { name: 'Ruby', judge: 'Ripper', files: /(?:\.(?:rb|rake|gemspec)|\/Gemfile|\/Rakefile)$/, placesIn },
];
