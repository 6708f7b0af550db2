import { headOf, isAlike, isLiteral, isSpan, readSegment, type Segment, tailOf } from "./segment.ts";

/** A tree of templates, one level to a segment. It serves both paths and hosts. */
export interface TreeNode<Leaf> {
  /** The order of the earliest route at or under this node. */
  readonly first: number;
  /** The leaves whose template ends here, earliest first. */
  readonly exact: Leaf[];
  /** Those that also take everything under it. */
  readonly prefixes: Leaf[];
  literals: Map<string, TreeNode<Leaf>> | undefined;
  readonly groups: EdgeGroup<Leaf>[];
}

/**
 * The segments with parameters whose head and tail have the same lengths. One lookup finds the few that fit a
 * request, so that a thousand siblings such as `v1-{id}` and `v2-{id}` are not tried in turn.
 */
export interface EdgeGroup<Leaf> {
  readonly headLength: number;
  readonly tailLength: number;
  /** For `path` parameters, how many segments of the template follow. */
  readonly following: number | undefined;
  readonly edges: Map<string, { readonly segment: Segment; readonly node: TreeNode<Leaf> }[]>;
}

/** The state of one walk. */
export interface Search<Leaf> {
  readonly separator: string;
  /** Whether the text has percent-escapes, all known to be well formed. */
  readonly escaped: boolean;
  /** The values of the parameters on the way to the current node. */
  readonly values: unknown[];
  /** Routes from this order on are of no interest. */
  readonly before: number;
  found(leaves: readonly Leaf[]): void;
}

export function createNode<Leaf>(first: number): TreeNode<Leaf> {
  return { first, exact: [], prefixes: [], literals: undefined, groups: [] };
}

/** The node where `segments` end, made if need be for the route with this `order`. */
export function reach<Leaf>(root: TreeNode<Leaf>, segments: readonly Segment[], order: number): TreeNode<Leaf> {
  let node = root;
  for (const [index, segment] of segments.entries()) {
    if (isLiteral(segment)) {
      node.literals ??= new Map();
      const child = node.literals.get(headOf(segment)) ?? createNode(order);
      node.literals.set(headOf(segment), child);
      node = child;
    } else {
      node = reachEdge(node, segment, isSpan(segment) ? segments.length - index - 1 : undefined, order);
    }
  }
  return node;
}

function reachEdge<Leaf>(node: TreeNode<Leaf>, segment: Segment, following: number | undefined, order: number) {
  const head = headOf(segment);
  const tail = tailOf(segment);
  const group = findOrAdd(
    node.groups,
    (group) => group.headLength === head.length && group.tailLength === tail.length && group.following === following,
    () => ({ headLength: head.length, tailLength: tail.length, following, edges: new Map() }),
  );
  const edges = group.edges.get(head + tail) ?? [];
  group.edges.set(head + tail, edges);
  return findOrAdd(
    edges,
    (edge) => isAlike(edge.segment, segment),
    () => ({ segment, node: createNode<Leaf>(order) }),
  ).node;
}

function findOrAdd<Item>(items: Item[], fits: (item: Item) => boolean, create: () => Item): Item {
  const known = items.find(fits);
  if (known !== undefined) return known;
  const item = create();
  items.push(item);
  return item;
}

/** Tells `search` of every leaf that matches `text` from `start`, the first character of a segment, on. */
export function walk<Leaf>(node: TreeNode<Leaf>, text: string, start: number, search: Search<Leaf>): void {
  if (node.first >= search.before) return;
  if (node.prefixes.length > 0) search.found(node.prefixes);
  if (start > text.length) {
    search.found(node.exact);
    return;
  }
  let end = text.indexOf(search.separator, start);
  if (end === -1) end = text.length;
  const segment = search.escaped ? decodeURIComponent(text.slice(start, end)) : text.slice(start, end);

  const child = node.literals?.get(segment);
  if (child !== undefined) walk(child, text, end + 1, search);

  for (const group of node.groups) {
    if (group.following === undefined) {
      walkGroup(group, segment, text, end + 1, search);
      continue;
    }
    let spanEnd = text.length;
    for (let left = group.following; left > 0 && spanEnd >= start; left--) {
      spanEnd = text.lastIndexOf(search.separator, spanEnd - 1);
    }
    if (spanEnd < start) continue;
    const span = text.slice(start, spanEnd);
    walkGroup(group, search.escaped ? decodeURIComponent(span) : span, text, spanEnd + 1, search);
  }
}

function walkGroup<Leaf>(group: EdgeGroup<Leaf>, segment: string, text: string, next: number, search: Search<Leaf>) {
  const { headLength } = group;
  const tailStart = segment.length - group.tailLength;
  if (tailStart < headLength) return;
  const isBare = headLength === 0 && group.tailLength === 0;
  const edges = group.edges.get(isBare ? "" : segment.slice(0, headLength) + segment.slice(tailStart));
  if (edges === undefined) return;
  const inside = isBare ? segment : segment.slice(headLength, tailStart);
  const { values } = search;
  const depth = values.length;
  for (const edge of edges) {
    if (edge.node.first >= search.before || !readSegment(edge.segment, inside, values)) continue;
    walk(edge.node, text, next, search);
    while (values.length > depth) values.pop();
  }
}
