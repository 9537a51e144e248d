import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import fc from 'fast-check';
import { excludeMatcher, FileWalk, isWithin } from '../../../src/files';
import { nodeHost } from '../../../src/files/node';
import { globMatcher } from '../../../src/files/walk/glob';
import { writeFiles } from '../../samples/samples.mjs';
import { folderWith, projectWith } from '../../support/files';
import { textOf } from '../../support/random';

const empty = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']));

async function walked(root, settings, from = root, projectOf) {
  const project = projectWith(settings, root);
  const found = [];
  for await (const entries of new FileWalk(nodeHost, (path) => projectOf?.(path) ?? project).from(from))
    found.push(...entries.map(({ path, skip }) => path.slice(from.length + 1) + (skip ? `: ${skip}` : '')));
  return found.sort();
}

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'core.excludesFile=', '-c', 'user.name=test', '-c', 'user.email=', ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });

const listedByGit = (folder) =>
  git(folder, 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0')
    .filter(Boolean)
    .sort();

function repository(files, ...options) {
  const root = folderWith(files);
  git(root, 'init', ...options);
  return root;
}

describe('walking as git ls-files does', () => {
  it('minds case, and lets a nested file include again', async () => {
    const root = repository({
      ...empty('Build/a.xml build/a.xml sub/keep.xml sub/drop.xml sub/build/b.txt local.txt'),
      '.gitignore': '\uFEFFbuild\r\nsub/*.xml\r\n',
      'sub/.gitignore': '!keep.xml\n!build/',
    });
    writeFiles(root, { '.git/info/exclude': 'local.txt' });
    assert.deepEqual(await walked(root), [
      '.gitignore',
      'Build/a.xml',
      'sub/.gitignore',
      'sub/build/b.txt',
      'sub/keep.xml',
    ]);
    assert.deepEqual(await walked(root), listedByGit(root));
    assert.deepEqual(await walked(`${root}/sub`), listedByGit(`${root}/sub`));
  });

  it('agrees on random patterns', async () => {
    const root = repository(empty('a/a/a a/a/b.x a/b a/B a/ab/a.x b/a/b b/b.x ab a.x #a !a a* [a] a-b'));
    writeFiles(root, { 'a ': '' });
    const pattern = textOf(
      [
        ...'aabb//**?! #',
        '**/',
        '/**',
        '.x',
        '\\*',
        '\\ ',
        '\\#',
        '[ab]',
        '[!a]',
        '[a-b]',
        '[[:upper:]]',
        '[',
      ],
      4,
    )
      // Git's versions differ on two stars that follow a literal start.
      .filter((text) => !/[^/]\*\*/.test(text));
    const file = fc.array(pattern, { maxLength: 5 }).map((lines) => lines.join('\n'));
    const agrees = async (outer, inner) => {
      writeFiles(root, { '.gitignore': outer, 'a/.gitignore': inner });
      assert.deepEqual(await walked(root), listedByGit(root));
    };
    await fc.assert(fc.asyncProperty(file, file, agrees), {
      seed: 1,
      numRuns: Number(process.env.RUNS ?? 150),
    });
  });

  for (const [version, hash] of [
    [2, 'sha1'],
    [3, 'sha256'],
    [4, 'sha1'],
  ]) {
    it(`keeps ignored files that are tracked, by an index of version ${version}`, async () => {
      const long = `out/${'long'.repeat(40)}`;
      const files = {
        ...empty(`${long} out/deep/kept out/deep/not a.log b.log z`),
        '.gitignore': 'out\n*.log',
        'out/.gitignore': '!not',
      };
      const root = repository(files, `--object-format=${hash}`);
      git(root, 'add', '--force', long, 'out/deep/kept', 'z', '.gitignore');
      git(root, 'add', '--force', ...(version > 2 ? ['--intent-to-add'] : []), 'a.log');
      git(root, 'update-index', `--index-version=${version}`);
      assert.deepEqual(await walked(root), listedByGit(root));
      git(root, 'commit', '--message=Start');
      git(root, 'worktree', 'add', '../linked');
      const linked = fs.realpathSync(`${root}/../linked`);
      assert.deepEqual(await walked(linked), listedByGit(linked));
    });
  }

  it('walks a folder that is asked for, although it is ignored or hidden', async () => {
    const root = repository({ ...empty('out/deep/a node_modules/b/c'), '.gitignore': 'out/\nout/**' });
    assert.deepEqual(await walked(root, {}, `${root}/out/deep`), ['a']);
    assert.deepEqual(
      await walked(root, { 'search.exclude': { 'node_modules/**': true } }, `${root}/node_modules`),
      ['b/c'],
    );
    assert.deepEqual(await walked(root, { 'search.useIgnoreFiles': false }), ['.gitignore', 'out/deep/a']);
  });
});

describe('walking by the settings', () => {
  it('reads globs as VS Code does', () => {
    for (const [glob, matching, others] of [
      ['!**/lib/**', '!/lib/a', 'lib/a src/a a'],
      ['**/lib/**', 'lib a/lib a/lib/b/c', 'library a/blib/c'],
      ['*.js', 'a.js .js', 'a/b.js a.JS'],
      ['**', 'a a/.b', ''],
      ['a/**/b', 'a/b a/x/y/b', 'ab a/xb'],
      ['**.js', 'a.js', 'a/b.js'],
      ['{**/*.{a,b},c/**}', 'x/y.a y.b c/d/e', 'y.c'],
      ['[!a-c]?', 'dx', 'ax d/'],
      ['(a|b)+@$', '(a|b)+@$', 'a b'],
      ['out/', 'out', 'a/out'],
      ['{a', '', 'a {a'],
    ]) {
      const candidates = `${matching} ${others}`.split(' ').filter(Boolean);
      assert.equal(candidates.filter(globMatcher(glob)).join(' '), matching, glob);
    }
  });

  it('follows files.exclude, search.exclude and escapade.exclude', async () => {
    const root = folderWith(
      empty('a.ts a.js b.js lib/a node_modules/a bower_components/a test/data/a test/b'),
    );
    const settings = {
      'files.exclude': { '**/*.js': { when: '$(basename).ts' } },
      'search.exclude': { '!**/lib/**': true, '**/bower_components': false },
      'escapade.exclude': ['test/data', 7],
    };
    assert.deepEqual(await walked(root, settings), ['a.ts', 'b.js', 'bower_components/a', 'lib/a', 'test/b']);
  });

  it('takes a folder in escapade.exclude for all that is in it', () => {
    for (const glob of ['a/b', './a/b/', '/a/b/**', '**/b', 'a/*'])
      assert.deepEqual(
        ['a/b', 'a/b/c/d', 'ab/c', 'a'].filter(excludeMatcher([glob])),
        ['a/b', 'a/b/c/d'],
        glob,
      );
    assert.equal(excludeMatcher(['', '/'])('a'), false);
  });

  it('walks a workspace folder inside another by its own settings', async () => {
    const root = folderWith(empty('a b inner/a inner/b'));
    const inner = projectWith({ 'escapade.exclude': ['b'] }, `${root}/inner`);
    const projectOf = (path) => (isWithin(inner.root, path) ? inner : undefined);
    assert.deepEqual(await walked(root, { 'escapade.exclude': ['**/a'] }, root, projectOf), ['b', 'inner/a']);
  });

  it('says what it cannot walk', async () => {
    const root = folderWith(empty('a'));
    for (const [name, target] of [
      ['file', 'a'],
      ['loop', '.'],
      ['broken', 'none'],
    ])
      fs.symlinkSync(target, `${root}/${name}`);
    assert.deepEqual(await walked(root), [
      'a',
      'broken: it is not a regular file',
      'file',
      'loop: it is a link to a folder',
    ]);
    assert.deepEqual(await walked(root, {}, `${root}/none`), [': it cannot be read (ENOENT)']);
  });
});
