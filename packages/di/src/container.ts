import {
  type AnyInput,
  type AppInfo,
  assertKnownOptions,
  type Binding,
  type InputReader,
  type InputSite,
  type Inputs,
  type InputValues,
  IoliteError,
  type Logger,
} from "@iolite/types";
import { appScopeAt } from "./app-scope.ts";
import { Lifetime } from "./lifetime.ts";
import { needsRequest } from "./plan-errors.ts";
import { assertInputs, invalid } from "./recipe.ts";
import { type Visitor, walkInputs } from "./walk-inputs.ts";

export interface ContainerOptions {
  /** The app whose bindings and app-scoped values to share. It disposes of those values when it stops. */
  readonly app?: AppInfo;
  /** Made by `provide`. They win over the app's. */
  readonly dependencies?: readonly Binding[];
  /** Told of a `dispose` that throws. The default is the app's logger, or else `console`. */
  readonly logger?: Logger;
}

type Task<Values, Result> = (inputs: Values) => Result | PromiseLike<Result>;

/** Inputs that have been checked. Each call runs a function with their values, in a fresh scope. */
export type PreparedInputs<I> = <Result>(task: Task<InputValues<I>, Result>) => Promise<Result>;

/** Gives dependencies to code that runs outside a request. */
export interface Container extends AsyncDisposable {
  /** Checks inputs without running any factory. `name` leads the chain in an error, as in `job "mail"`. */
  prepare<I extends Inputs>(inputs: I, name?: string): PreparedInputs<I>;
  /** Runs a function in a fresh scope: `commit` follows if it succeeds, and `dispose` either way. */
  run<I extends Inputs, Result>(inputs: I, task: Task<InputValues<I>, Result>): Promise<Result>;
  /** Refuses further runs. With no `app`, it also disposes of the app-scoped values. */
  close(): Promise<void>;
}

interface Step {
  readonly read: InputReader<unknown>;
  readonly children: Steps;
}

type Steps = readonly (readonly [key: string, step: Step])[];

const planner: Visitor<Step> = {
  enter(input, site) {
    if (!input.standalone) throw needsRequest(site, input.name ?? site.key);
    return input.children?.(site) ?? {};
  },
  leave: (input, site, children) => ({ read: input.plan(site), children }),
};

/**
 * Makes a container for scripts, jobs and tests.
 *
 * @example
 * const container = createContainer({ app });
 * await container.run({ tx }, ({ tx }) => tx.query("delete from sessions"));
 */
export function createContainer(options: ContainerOptions = {}): Container {
  assertKnownOptions(options, ["app", "dependencies", "logger"], "createContainer()");
  const { app, logger = app?.logger ?? console } = options;
  const own = [...(options.dependencies ?? [])];
  if (own.some((binding) => !binding?.target)) {
    throw invalid("A container's dependencies hold something that is not a binding.", "Make each with provide().");
  }
  const ownScope = app ? undefined : appScopeAt({ app, bindings: own }, logger);
  let closing: Promise<void> | undefined;
  let underWay = 0;

  function prepare<I extends Inputs>(inputs: I, name?: string): PreparedInputs<I> {
    assertInputs(name ?? "A container's run", inputs);
    const bindings = app ? [...own, ...app.bindings] : own;
    const base: Omit<InputSite, "key"> = { chain: name ? [name] : [], route: undefined, app, bindings };
    const done = new Map<AnyInput, Step>();
    const steps = Object.entries(inputs).map(
      ([key, input]) => [key, walkInputs(input, { ...base, key }, planner, done)] as const,
    );
    // The values have the keys of `inputs`, and each comes from that input's reader.
    return (task) => runInScope(steps, (values) => task(values as InputValues<I>));
  }

  async function runInScope<Result>(steps: Steps, task: Task<object, Result>): Promise<Result> {
    if (closing) {
      throw new IoliteError("IOLITE_CONTAINER_CLOSED", "The container is closed.", {
        hint: "Finish every run before close(), or make a new container.",
      });
    }
    const lifetime = new Lifetime(logger, { commits: true });
    let failure: unknown;
    underWay++;
    try {
      const values = await readAll(steps, lifetime, new Map());
      const result = await task(values);
      await lifetime.commit();
      return result;
    } catch (error) {
      // `dispose` reads undefined as success, and a promise can be rejected with nothing.
      failure = error ?? new Error("The run failed without a reason.");
      throw error;
    } finally {
      await lifetime.dispose(failure);
      // A run that outlives `close()` may have made app-scoped values afresh, and no later call would dispose of them.
      if (--underWay === 0 && closing) await ownScope?.dispose();
    }
  }

  function close(): Promise<void> {
    closing ??= ownScope?.dispose() ?? Promise.resolve();
    return closing;
  }

  return { prepare, run: async (inputs, task) => await prepare(inputs)(task), close, [Symbol.asyncDispose]: close };
}

async function readAll(steps: Steps, lifetime: Lifetime, known: Map<Step, unknown>): Promise<Record<string, unknown>> {
  const values: Record<string, unknown> = {};
  for (const [key, step] of steps) {
    if (!known.has(step)) {
      const children = await readAll(step.children, lifetime, known);
      known.set(step, await step.read(lifetime, children));
    }
    values[key] = known.get(step);
  }
  return values;
}
