import {
  type AnyInput,
  type Binding,
  type Description,
  type InputSite,
  type Inputs,
  IoliteError,
  mergeDescriptions,
  type RouteInfo,
} from "@iolite/types";
import type { App } from "../app/app.ts";
import type { Entry, Step } from "../pipeline/read-inputs.ts";
import { isInput } from "./check-options.ts";

interface Node extends Step {
  readonly input: AnyInput;
  readonly site: InputSite;
  readonly children: readonly NodeEntry[];
  readonly reachesSecurity: boolean;
  readonly reachesParameter: boolean;
}

interface NodeEntry extends Entry {
  readonly step: Node;
}

/** All the inputs of one route. It finds them through their children, and puts them in the order of reading. */
export class InputGraph {
  readonly nodes: Node[] = [];
  readonly #route: () => RouteInfo;
  readonly #bindings: (app: App) => readonly Binding[];
  readonly #byInput = new Map<AnyInput, Node[]>();

  constructor(route: () => RouteInfo, bindings: (app: App) => readonly Binding[]) {
    this.#route = route;
    this.#bindings = bindings;
  }

  /** Adds inputs that an app's level declares, and gives the steps that read them. */
  add(inputs: Inputs, app: App): { entries: readonly Entry[]; steps: readonly Step[] } {
    const entries = this.#visit(inputs, app, []);
    return { entries, steps: inReadingOrder(entries) };
  }

  /** Has every input make its reader. This comes last, so that each can see all the others. */
  plan(): void {
    for (const node of this.nodes) node.read = node.input.plan(node.site);
  }

  /** Describes inputs with all their children, without adding any to the route. */
  describe(inputs: Inputs, app: App): Description {
    const apart = new InputGraph(this.#route, this.#bindings);
    apart.#visit(inputs, app, []);
    return mergeDescriptions(apart.nodes.map(({ input, site }) => input.describe?.(site) ?? {}));
  }

  #visit(inputs: Inputs, app: App, trail: readonly { input: AnyInput; name: string }[]): NodeEntry[] {
    return Object.entries(inputs).map(([key, input]) => {
      const route = this.#route();
      const chain = trail.map(({ name }) => name);
      if (!isInput(input)) {
        throw new IoliteError(
          "IOLITE_INPUT_INVALID",
          `${route.label} has "${[...chain, key].join(" → ")}", which is no input.`,
          {
            hint: "Wrap a schema in query(), body() or their like. If it is undefined, look for a circular import.",
            route: route.label,
          },
        );
      }
      const isParameter = input.phase === "parameter";
      const twins = this.#byInput.get(input) ?? [];
      const known = twins.find(({ site }) => site.app === app && (!isParameter || site.key === key));
      if (known) return { key, step: known };

      const name = input.name ?? key;
      if (trail.some((link) => link.input === input)) {
        throw new IoliteError("IOLITE_INPUT_CYCLE", `${route.label} has a cycle: ${[...chain, name].join(" → ")}.`, {
          hint: "Move what they share into a dependency of its own.",
          route: route.label,
        });
      }
      const site: InputSite = { key, chain, route, app, bindings: this.#bindings(app) };
      const children = this.#visit(input.children?.(site) ?? {}, app, [...trail, { input, name }]);
      const node: Node = {
        input,
        site,
        children,
        isParameter,
        slot: this.nodes.length,
        reachesSecurity: input.phase === "security" || children.some(({ step }) => step.reachesSecurity),
        reachesParameter: isParameter || children.some(({ step }) => step.reachesParameter),
        read: unplanned,
      };
      this.nodes.push(node);
      this.#byInput.set(input, [...twins, node]);
      return { key, step: node };
    });
  }
}

function inReadingOrder(entries: readonly NodeEntry[]): Node[] {
  const withChildren = (into: Set<Node>, node: Node): Set<Node> => {
    if (into.has(node)) return into;
    for (const { step } of node.children) withChildren(into, step);
    return into.add(node);
  };
  const declared = [...entries.reduce((all, { step }) => withChildren(all, step), new Set<Node>())];
  const order = new Set<Node>();

  for (const node of declared) if (node.input.phase === "security") withChildren(order, node);
  // Whatever can refuse the caller without a parameter does so before any is read, the body above all.
  for (const node of declared) if (node.reachesSecurity && !node.reachesParameter) withChildren(order, node);
  for (const node of declared) {
    if (!node.reachesSecurity) continue;
    for (const below of withChildren(new Set(), node)) if (below.isParameter) withChildren(order, below);
    withChildren(order, node);
  }
  for (const node of declared) if (node.isParameter) withChildren(order, node);
  for (const node of declared) order.add(node);
  return [...order];
}

function unplanned(): never {
  throw new IoliteError("IOLITE_INPUT_INVALID", "An input was prepared after its route had been planned.", {
    hint: "Call site.prepare() inside plan(), not during a request.",
  });
}
