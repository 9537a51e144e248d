// How the CPU time of Make Readable, Make ASCII and the hover grows with a file: npx tsx test/bench/reading.js
import { IncrementalCheck } from '../../src/core/check/incremental';
import { hoverAt } from '../../src/core/inspect/hover';
import { finish } from '../../src/core/text/job';
import { respelled } from '../support/respelling';

const SIZE = 400_000;
const CASES = {
  'many strings': ['a.json', '[', '{"key": "caf\\u00e9 au lait \\u4e2d"},\n', '1]'],
  'one string': ['a.json', '"', 'caf\\u00e9 au lait ', '"'],
  'two layers': ['a.html', '', `<a onclick="f('\\u00e9')">Some words about a caf&eacute; in town</a>\n`, ''],
};

function cpuTime(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function measure([fileName, start, unit, end], size) {
  let text = start + unit.repeat(size / unit.length) + end;
  const check = new IncrementalCheck(text, { fileName });
  finish(check.update());
  const offset = text.indexOf('00e9', size / 2);
  const hoverOften = () => Array.from({ length: 20 }, () => hoverAt(check, offset, 'notable'));
  return {
    hover: cpuTime(hoverOften) / 20,
    'Make Readable': cpuTime(() => ({ text } = respelled('readable', text, fileName))),
    'Make ASCII': cpuTime(() => respelled('ascii', text, fileName)),
  };
}

for (const [name, each] of Object.entries(CASES)) {
  measure(each, SIZE / 4);
  const [small, large] = [SIZE, 10 * SIZE].map((size) => measure(each, size));
  for (const [what, time] of Object.entries(large))
    console.log(
      `${name}, ${what}: ${time.toFixed(0)} ms at 4 MB, ${(time / small[what]).toFixed(1)} times that at a tenth`,
    );
}
