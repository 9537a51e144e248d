/** A node and all below it, in order. */
export const nodesOf = (node) => [node, ...((node.content ?? node).childNodes ?? []).flatMap(nodesOf)];

/** The nodes of commonmark's tree, in order. */
export function markdownNodes(root) {
  const nodes = [];
  const walker = root.walker();
  for (let step; (step = walker.next());) if (step.entering) nodes.push(step.node);
  return nodes;
}
