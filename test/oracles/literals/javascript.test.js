import { parseFragment } from 'parse5';
import ts from 'typescript';
import { eachWith, readsBack } from './pasting';

const evaluate = (source) => new Function('a', 'css', `return ${source}`)('', (parts) => parts.join(''));

function rendered(source) {
  const compilerOptions = { jsx: 'react', jsxFactory: 'h', target: 'esnext' };
  const options = { fileName: 'a.tsx', compilerOptions, reportDiagnostics: true };
  const { outputText, diagnostics } = ts.transpileModule(source, options);
  if (diagnostics.length > 0) throw new SyntaxError(diagnostics[0].messageText);
  return new Function('a', 'h', `return ${outputText}`)(
    '',
    (_, props, ...parts) => props?.b ?? parts.join(''),
  );
}

/** Spells out what a pattern of single characters matches, by trying each character that the tests paste. */
function matched(source) {
  const pattern = evaluate(source);
  const atoms = pattern.source.slice(1, -1).match(/\\x..|\\u....|\\?[^]/gu) ?? [];
  const value = atoms
    .map((atom) => (/^\\[xufnrtv]/.test(atom) ? evaluate(`"${atom}"`) : atom.replace(/^\\/, '')))
    .join('');
  if (!pattern.source.startsWith('[')) return pattern.test(value) ? value : undefined;
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  return [...ascii, ...value].every((char) => pattern.test(char) === value.includes(char))
    ? value
    : undefined;
}

describe('JavaScript reads back', () => {
  readsBack('strings and templates', 'javascript', {
    samples: [
      '"\u27E6a\\0\\u{41}\\"\\\nb\u27E7"',
      "'\u27E6\\1\"\\uD83D\\uDE00\u27E7'",
      '`\u27E6$\r\n{\\`$\u27E7${a}`',
      '`${`${a}`}\u27E6{\u27E7`',
      'css`\u27E6\\n\u27E7`',
      'String.raw`\u27E6\\d$\\`\u27E7`',
    ],
    read: eachWith(evaluate),
    pieces: ['\0'],
  });

  readsBack('patterns and classes', 'javascript', {
    samples: [
      '/^\u27E6a\\.\\x41\u27E7$/',
      '/^\u27E6\\/-\u27E7$/u',
      '/[\u27E6a^\\]-\u27E7]/u',
      '/[\u27E6\u27E7]/u',
    ],
    read: eachWith(matched),
  });

  readsBack('JSX', 'javascript', {
    samples: [
      '<p>\u27E6a &amp; &b\u27E7</p>',
      '<p>{a}\u27E6&#65;\u27E7<i /></p>',
      '<p b="\u27E6\\&quot;\'\u27E7" />',
      "<p b='\u27E6\u27E7' />",
    ],
    read: eachWith(rendered),
    pieces: ['amp;', '&#'],
  });

  readsBack('literals in a script element', 'html', {
    samples: ['<script>"\u27E6<!-\\\\</s\u27E7"</script>', '<script>`\u27E6<-/script\u27E7`</script>'],
    read: eachWith((source) => {
      const script = parseFragment(source).childNodes[0].childNodes[0].value;
      return script.includes('<!--') ? undefined : evaluate(script);
    }),
    pieces: ['cript>', '<', '/', '!-', '-'],
  });
});
