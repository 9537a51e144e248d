import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { removeFolder, scratchFolder } from '../../scripts/lib/paths.mjs';

/** Writes the files into a scratch folder, runs the commands there, and returns the lines that the last prints. */
export function run(files, ...commands) {
  const cwd = scratchFolder('oracle');
  try {
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), content);
    const options = {
      cwd,
      maxBuffer: 2 ** 30,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, LC_ALL: 'C.UTF-8', GOTOOLCHAIN: 'local' },
    };
    return commands
      .map(([program, ...args]) => execFileSync(program, args, options))
      .at(-1)
      .split('\n')
      .slice(0, -1);
  } catch (error) {
    if (error.code === 'ENOENT')
      throw new Error(`The judge ${error.path} is not installed: .ci/run lists the Debian packages.`, {
        cause: error,
      });
    throw new Error(String(error.stderr || error.stdout || error).slice(0, 2000), { cause: error });
  } finally {
    removeFolder(cwd);
  }
}

export const fromUtf8Hex = (line) => Buffer.from(line, 'hex').toString();
export const fromUtf16Hex = (line) => Buffer.from(line, 'hex').swap16().toString('utf16le');
export const toUtf16Hex = (text) => Buffer.from(text, 'utf16le').swap16().toString('hex');

/** Runs Java statements that call `show` for each result. They may read the file "input". */
export function runJava(statements, input = '', classPath = '.') {
  const source = `import java.nio.file.*; import java.util.*;
    public class Main {
      static void show(String s) { StringBuilder b = new StringBuilder(); for (char c : s.toCharArray()) b.append(HexFormat.of().toHexDigits(c)); System.out.println(b); }
      static String unhex(String h) { StringBuilder b = new StringBuilder(); for (int i = 0; i < h.length(); i += 4) b.append((char) Integer.parseInt(h, i, i + 4, 16)); return b.toString(); }
      public static void main(String[] args) throws Exception {
        ${statements}
      }
    }`;
  const compile = ['javac', '-encoding', 'UTF-8', '-cp', classPath, 'Main.java'];
  return run({ 'Main.java': source, input }, compile, ['java', '-cp', `.:${classPath}`, 'Main']).map(
    fromUtf16Hex,
  );
}
