import { float, int, str } from "./built-in-transformers.ts";
import { headOf, isAlike, isLiteral, isSpan, readSegment, type Segment, tailOf } from "./segment.ts";
import type { Transformer } from "./transformer.ts";
import type { EdgeGroup, TreeNode } from "./tree.ts";

/**
 * The leaves under `node` that match everything that `segments` match. What cannot be proven, such as one custom
 * pattern holding another, is left out: a false alarm would stop a sound program.
 */
export function coveringLeaves<Leaf>(node: TreeNode<Leaf>, segments: readonly Segment[], isPrefix: boolean): Leaf[] {
  const [segment] = segments;
  if (segment === undefined) return isPrefix ? node.prefixes : [...node.prefixes, ...node.exact];
  const leaves = [...node.prefixes];
  const descend = (child: TreeNode<Leaf>, taken: number, open: boolean) =>
    leaves.push(...coveringLeaves(child, segments.slice(taken), open));

  const literal = isLiteral(segment) ? node.literals?.get(headOf(segment)) : undefined;
  if (literal !== undefined) descend(literal, 1, isPrefix);

  for (const group of node.groups) {
    if (group.following === undefined) {
      if (isSpan(segment)) continue;
      for (const edge of edgesAround(group, segment, segment)) {
        if (covers(edge.segment, segment)) descend(edge.node, 1, isPrefix);
      }
      continue;
    }
    const taken = segments.length - group.following;
    const last = segments[taken - 1];
    // Under a prefix the path goes on, so only a span that asks nothing of the end can cover it.
    if (last === undefined || (isPrefix && group.following + group.tailLength > 0)) continue;
    for (const edge of edgesAround(group, segment, last)) descend(edge.node, taken, false);
  }
  return leaves;
}

/** The group's edges whose head begins `first` and whose tail ends `last`. */
function edgesAround<Leaf>({ headLength, tailLength, edges }: EdgeGroup<Leaf>, first: Segment, last: Segment) {
  const head = headOf(first);
  const tail = tailOf(last);
  if (head.length < headLength || tail.length < tailLength) return [];
  if (first === last && isLiteral(first) && head.length < headLength + tailLength) return [];
  return edges.get(head.slice(0, headLength) + tail.slice(tail.length - tailLength)) ?? [];
}

/** Whether `earlier`, whose head and tail are known to fit, matches all that `later` does. */
function covers(earlier: Segment, later: Segment): boolean {
  if (isLiteral(later)) {
    const text = headOf(later);
    return readSegment(earlier, text.slice(headOf(earlier).length, text.length - tailOf(earlier).length), []);
  }
  if (earlier.params.length === 1 && earlier.params[0]?.transformer === str) return true;
  return isAlike(earlier, later, takesAllOf);
}

function takesAllOf(wide?: Transformer<unknown>, narrow?: Transformer<unknown>): boolean {
  return wide === narrow || wide === str || (wide === float && narrow === int);
}
