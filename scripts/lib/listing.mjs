// The page that VS Code shows for the extension. The project has no address, so nothing there can refer to a file.

const MARKED = /<!-- not in the listing -->[^]*?<!-- end -->/g;
const BLOCK = /^```[^]*?^```$|^\S.*(?:\n.+)*/gm;
const LOCAL_IMAGE = /!\[[^\]]*\]\((?!https:)[^)]*\)/g;
const LOCAL_LINK = /\[([^\]]*)\]\((?!https?:)[^)]*\)/g;
const FOR_DEVELOPERS = /\bnpm (?:ci|start|test|run)\b/;

/** A table whose rows are links to files is of no use without them. */
const isContents = (block) => /^\| *\[[^\]]*\]\((?!https?:)/m.test(block);

/**
 * The README without what stands between "<!-- not in the listing -->" and "<!-- end -->", developers' commands,
 * pictures, tables of contents, and the headings that this leaves empty. A link to a file becomes its text.
 */
export function listingOf(readme) {
  const blocks = (readme.replace(MARKED, '').replace(LOCAL_IMAGE, '').match(BLOCK) ?? [])
    .filter((block) => !FOR_DEVELOPERS.test(block) && !isContents(block))
    .map((block) => (block.startsWith('```') ? block : block.replace(LOCAL_LINK, '$1')));
  const levelOf = (block = '# The end') => /^#+(?= )/.exec(block)?.[0].length ?? Infinity;
  const isEmptyHeading = (block, index) =>
    levelOf(block) < Infinity && levelOf(blocks[index + 1]) <= levelOf(block);
  return `${blocks.filter((block, index) => !isEmptyHeading(block, index)).join('\n\n')}\n`;
}
