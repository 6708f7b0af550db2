import { type AppInfo, andThen, type InputReader, type InputSite, isPromise, type Logger } from "@iolite/types";
import { Lifetime } from "./lifetime.ts";

/** An app-scoped value with its inputs decided. It outlives a stop; what was made from it does not. */
export interface Instance {
  readonly read: InputReader<unknown>;
  readonly children: readonly (readonly [key: string, child: Instance])[];
}

interface Branch {
  readonly next: WeakMap<object, Branch>;
  instance?: Instance;
}

/** What was made between one start and the next stop: values, and promises of those still under way. */
interface Generation {
  readonly lifetime: Lifetime;
  readonly values: Map<Instance, unknown>;
}

/** The app-scoped values of one app, or of a container that has none. */
export class AppScope {
  readonly #root: Branch = { next: new WeakMap() };
  readonly #logger: Logger;
  readonly #app: AppInfo | undefined;
  #generation: Generation | undefined;

  constructor(logger: Logger, app?: AppInfo) {
    this.#logger = logger;
    this.#app = app;
  }

  /** Two sites share an instance exactly when they would make it the same way from the same instances. */
  intern(maker: object, candidate: Instance): Instance {
    let branch = this.#root;
    for (const key of [maker, ...candidate.children.map(([, child]) => child)]) {
      const next: Branch = branch.next.get(key) ?? { next: new WeakMap() };
      branch.next.set(key, next);
      branch = next;
    }
    branch.instance ??= candidate;
    return branch.instance;
  }

  /** The value, or a promise of it while it is being made. */
  get(instance: Instance): unknown {
    return valueIn(this.#generation ?? this.#begin(), instance);
  }

  /** Disposes of every value. The next `get` begins afresh, as it must when an app is started again. */
  async dispose(): Promise<void> {
    const generation = this.#generation;
    this.#generation = undefined;
    await generation?.lifetime.dispose();
  }

  #begin(): Generation {
    this.#app?.onDispose(() => this.dispose());
    this.#generation = { lifetime: new Lifetime(this.#logger, { commits: false }), values: new Map() };
    return this.#generation;
  }
}

function valueIn(generation: Generation, instance: Instance): unknown {
  const { values } = generation;
  const known = values.get(instance);
  if (known !== undefined || values.has(instance)) return known;

  const made = make(generation, instance, 0, {});
  if (!isPromise(made)) {
    values.set(instance, made);
    return made;
  }
  // Callers that arrive meanwhile share the promise. A failure is forgotten, so the next caller tries again.
  const pending = Promise.resolve(made);
  values.set(instance, pending);
  pending.then(
    (value) => values.set(instance, value),
    () => values.delete(instance),
  );
  return pending;
}

function make(generation: Generation, instance: Instance, index: number, inputs: Record<string, unknown>): unknown {
  const entry = instance.children[index];
  if (!entry) return instance.read(generation.lifetime, inputs);
  const [key, child] = entry;
  return andThen(valueIn(generation, child), (value) => {
    inputs[key] = value;
    return make(generation, instance, index + 1, inputs);
  });
}

const scopes = new WeakMap<object, AppScope>();

/** The scope of the site's app. A container with no app is known by its list of bindings. */
export function appScopeAt({ app, bindings }: Pick<InputSite, "app" | "bindings">, logger?: Logger): AppScope {
  const owner = app ?? bindings;
  const scope = scopes.get(owner) ?? new AppScope(app?.logger ?? logger ?? console, app);
  scopes.set(owner, scope);
  return scope;
}
