// The values of many expressions, from one run of Ruby or Kotlin. Their holes may use `x` and `f`.
import { fromUtf16Hex, fromUtf8Hex, run } from './run';

const RUBY = `$VERBOSE = nil
  x = @x = $x = '<x>'
  def f(*values) = values.join('<f>')
  File.readlines('sources', chomp: true).each do |line|
    value = begin; eval([line].pack('H*').force_encoding('UTF-8')); rescue SyntaxError, StandardError; $!.class; end
    puts Array(value).join('<w>').unpack1('H*')
  end`;

export const rubyValues = (sources) =>
  run(
    { 'a.rb': RUBY, sources: sources.map((source) => `${Buffer.from(source).toString('hex')}\n`).join('') },
    ['ruby', 'a.rb'],
  ).map(fromUtf8Hex);

const PER_METHOD = 500;

export function kotlinValues(sources) {
  const methods = Array.from({ length: Math.ceil(sources.length / PER_METHOD) }, (_, at) =>
    sources.slice(at * PER_METHOD, (at + 1) * PER_METHOD).map((source) => `show(${source})`),
  );
  const program = `val x = "<x>"
    fun f(value: String) = "<f>" + value
    fun show(value: Any) = println(value.toString().map { it.toInt().toString(16).padStart(4, '0') }.joinToString(""))
    ${methods.map((calls, at) => `fun m${at}() {\n${calls.join('\n')}\n}`).join('\n')}
    fun main() { ${methods.map((_, at) => `m${at}()`).join('; ')} }`;
  return run(
    { 'a.kt': program },
    ['kotlinc', '-J-XX:TieredStopAtLevel=1', '-nowarn', 'a.kt', '-d', '.'],
    ['kotlin', 'AKt'],
  ).map(fromUtf16Hex);
}
