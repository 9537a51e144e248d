// Which string in a call of a macro is its format.
import type { Site } from '../../syntax/lexer';

/** By how many arguments come before the format at least. */
const FORMATTING = [
  /^(?:e?print(?:ln)?|format(?:_args|_err)?|panic|todo|unimplemented|unreachable|trace|debug|info|warn|error|anyhow|eyre|bail)$/,
  /^(?:write(?:ln)?|(?:debug_)?assert|ensure|log|event)$/,
  /^(?:debug_)?assert_(?:eq|ne)$/,
];
const PLAIN =
  /^(?:vec|concat|matches|env|option_env|include(?:_str|_bytes)?|stringify|compile_error|cfg|json|quote)$/;

const CALL = /\b(\w+)!\s*[([{]|#\[(error)\(/g;
const TOKEN =
  /r(#*)"[^]*?"\1|"(?:[^"\\]|\\[^])*"|'(?:\\.[^']*|[^'\\])'|\/\/.*|\/\*[^]*?\*\/|::<[^<>]*>|[^\s\w]|\w+/g;

/** The arguments so far, each as its first token. Undefined unless the next token starts one of this call. */
function argumentsIn(code: string): string[] | undefined {
  const found: string[] = [];
  let [depth, isAtStart] = [0, true];
  for (const [token] of code.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    if (isAtStart) found.push(token);
    depth += Number(/^[([{]$/.test(token)) - Number(/^[)\]}]$/.test(token));
    if (depth < 0) return undefined;
    isAtStart = depth === 0 && token === ',';
  }
  return isAtStart ? found : undefined;
}

/** Undefined if the string is an argument of a macro that is not known. */
export function isFormat({ before, after }: Site): boolean | undefined {
  if (/^\s*\./.test(after)) return false;
  for (const call of [...before.matchAll(CALL)].reverse()) {
    const earlier = argumentsIn(before.slice(call.index + call[0].length));
    if (!earlier) continue;
    const name = (call[1] ?? call[2]) as string;
    const place = FORMATTING.findIndex((names) => names.test(name));
    if (place < 0) return PLAIN.test(name) ? false : undefined;
    return (
      earlier.length >= place && !earlier.slice(place).some((token) => /^(?:r#*)?"|^concat$/.test(token))
    );
  }
  return false;
}
