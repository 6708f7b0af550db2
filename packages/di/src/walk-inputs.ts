import type { AnyInput, InputSite, Inputs } from "@iolite/types";
import { cycle } from "./plan-errors.ts";

export interface Visitor<Node> {
  /** Checks an input, and gives its children. */
  enter(input: AnyInput, site: InputSite): Inputs;
  leave(input: AnyInput, site: InputSite, children: readonly (readonly [key: string, child: Node])[]): Node;
}

/** Visits an input and all below it, each once and children first. Walks that share `done` share their nodes. */
export function walkInputs<Node>(
  root: AnyInput,
  origin: InputSite,
  visitor: Visitor<Node>,
  done = new Map<AnyInput, Node>(),
): Node {
  const open = new Set<AnyInput>();

  function visit(input: AnyInput, site: InputSite): Node {
    const known = done.get(input);
    if (known) return known;
    const name = input.name ?? site.key;
    if (open.has(input)) throw cycle(site, name);
    open.add(input);
    const chain = [...site.chain, name];
    const children = Object.entries(visitor.enter(input, site)).map(
      ([key, child]) => [key, visit(child, { ...site, key, chain })] as const,
    );
    open.delete(input);
    const node = visitor.leave(input, site, children);
    // A parameter takes its meaning from its key, so the same one under another key is another value.
    if (input.phase !== "parameter") done.set(input, node);
    return node;
  }

  return visit(root, origin);
}
