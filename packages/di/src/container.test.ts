import { setImmediate } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { createContainer, currentRequest, dependency, provide } from "./index.ts";

const silent = () => ({ debug() {}, info() {}, warn() {}, error: vi.fn() });

function tracked(log, name, options = {}) {
  const commit = options.scope === "app" ? undefined : () => log.push(`commit ${name}`);
  const dispose = (_, error) => log.push(`dispose ${name}${error ? `: ${error.message}` : ""}`);
  return dependency(name, { commit, dispose, ...options }, async () => {
    log.push(`make ${name}`);
    return { name };
  });
}

describe("a run", () => {
  test("makes each value once, then commits and disposes in reverse", async () => {
    const log = [];
    const a = tracked(log, "a");
    const b = tracked(log, "b", { inputs: { a } });
    const result = await createContainer().run({ b, a, again: a }, ({ a, again }) => log.push("task") && a === again);
    expect(result).toBe(true);
    expect(log).toEqual(["make a", "make b", "task", "commit b", "commit a", "dispose b", "dispose a"]);
  });

  test("has a scope of its own", async () => {
    const run = createContainer().prepare({ value: dependency("value", () => ({})) });
    const [first, second] = await Promise.all([run(({ value }) => value), run(({ value }) => value)]);
    expect(first).not.toBe(second);
  });

  test("that fails commits nothing, and tells dispose the error", async () => {
    const log = [];
    const run = createContainer().run({ a: tracked(log, "a") }, () => Promise.reject(new Error("no")));
    await expect(run).rejects.toThrow("no");
    expect(log).toEqual(["make a", "dispose a: no"]);
  });

  test("that is rejected with nothing still counts as failed", async () => {
    const dispose = vi.fn();
    const run = createContainer().run({ a: dependency("a", { dispose }, () => 1) }, () => Promise.reject());
    await expect(run).rejects.toBeUndefined();
    expect(dispose).toHaveBeenCalledExactlyOnceWith(1, expect.any(Error));
  });

  test("disposes of what was made before a factory failed", async () => {
    const log = [];
    const broken = dependency("broken", { dispose: () => log.push("never") }, () => Promise.reject(new Error("no")));
    await expect(createContainer().run({ a: tracked(log, "a"), broken }, () => {})).rejects.toThrow("no");
    expect(log).toEqual(["make a", "dispose a: no"]);
  });

  test("fails with a commit that fails, and commits no more", async () => {
    const log = [];
    const b = tracked(log, "b", { commit: () => Promise.reject(new Error("conflict")) });
    await expect(createContainer().run({ a: tracked(log, "a"), b }, () => {})).rejects.toThrow("conflict");
    expect(log).toEqual(["make a", "make b", "dispose b: conflict", "dispose a: conflict"]);
  });

  test("logs a dispose that throws, and runs the rest", async () => {
    const [log, logger, err] = [[], silent(), new Error("stuck")];
    const b = tracked(log, "b", { dispose: () => Promise.reject(err) });
    expect(await createContainer({ logger }).run({ a: tracked(log, "a"), b }, () => "done")).toBe("done");
    expect(log.at(-1)).toBe("dispose a");
    expect(logger.error).toHaveBeenCalledExactlyOnceWith({ err }, expect.any(String));
  });
});

describe("app scope", () => {
  test("makes a value once under concurrent first runs, and disposes of it at close", async () => {
    const log = [];
    const config = tracked(log, "config", { scope: "app" });
    const pool = tracked(log, "pool", { scope: "app", inputs: { config } });
    const container = createContainer();
    const pools = await Promise.all(Array.from({ length: 20 }, () => container.run({ pool, config }, (v) => v.pool)));
    expect(new Set(pools).size).toBe(1);
    await Promise.all([container.close(), container[Symbol.asyncDispose]()]);
    expect(log).toEqual(["make config", "make pool", "dispose pool", "dispose config"]);
    await expect(container.run({ pool }, () => {})).rejects.toMatchObject({ code: "IOLITE_CONTAINER_CLOSED" });
  });

  test("remembers undefined like any other value", async () => {
    const create = vi.fn();
    const run = createContainer().prepare({ warm: dependency("warm", { scope: "app" }, create) });
    await run(() => {});
    await run(() => {});
    expect(create).toHaveBeenCalledOnce();
  });

  test("is not shared between containers", async () => {
    const pool = dependency("pool", { scope: "app" }, () => ({}));
    const get = () => createContainer().run({ pool }, ({ pool }) => pool);
    expect(await get()).not.toBe(await get());
  });

  test("disposes of a value that arrives after close", async () => {
    const dispose = vi.fn();
    const { promise, resolve: deliver } = Promise.withResolvers();
    const slow = dependency("slow", { scope: "app", dispose }, () => promise);
    const container = createContainer();
    const run = container.run({ slow }, () => {});
    await setImmediate();
    await container.close();
    deliver("late");
    await run;
    expect(dispose).toHaveBeenCalledExactlyOnceWith("late", undefined);
  });

  test("disposes of a value that a run under way first asks for after close", async () => {
    const log = [];
    const { promise, resolve: proceed } = Promise.withResolvers();
    const inputs = { gate: dependency("gate", () => promise), pool: tracked(log, "pool", { scope: "app" }) };
    const container = createContainer();
    const run = container.run(inputs, () => log.push("run"));
    await container.close();
    proceed();
    await run;
    expect(log).toEqual(["make pool", "run", "dispose pool"]);
  });

  test("takes another package's standalone input, whose clean-up waits for close", async () => {
    const dispose = vi.fn();
    const clock = { phase: "dependency", standalone: true, plan: () => (scope) => scope.onDispose(dispose) ?? 12 };
    const hour = dependency("hour", { scope: "app", inputs: { clock } }, ({ clock }) => clock);
    const container = createContainer();
    expect(await container.run({ hour }, ({ hour }) => hour)).toBe(12);
    expect(dispose).not.toHaveBeenCalled();
    await container.close();
    expect(dispose).toHaveBeenCalledOnce();
  });
});

describe("provide", () => {
  test("keeps the dependency's scope, but not its clean-up", async () => {
    const [log, create] = [[], vi.fn(() => "fake")];
    const pool = tracked(log, "pool", { scope: "app" });
    const container = createContainer({ dependencies: [provide(pool, create)] });
    expect([await container.run({ pool }, (v) => v.pool), await container.run({ pool }, (v) => v.pool)]).toEqual([
      "fake",
      "fake",
    ]);
    await container.close();
    expect([create.mock.calls.length, log]).toEqual([1, []]);
  });

  test("can point at another dependency", async () => {
    const mailer = dependency("mailer");
    const smtp = dependency("smtp", () => ({}));
    const container = createContainer({ dependencies: [provide(mailer, smtp)] });
    expect(await container.run({ mailer, smtp }, (v) => v.mailer === v.smtp)).toBe(true);
  });
});

describe("prepare", () => {
  test("runs no factory", () => {
    const create = vi.fn();
    createContainer().prepare({ a: dependency("a", create), b: dependency("b", { scope: "app" }, create) });
    expect(create).not.toHaveBeenCalled();
  });

  test("refuses an input that needs a request, with the chain", () => {
    const path = dependency("path", { inputs: { request: currentRequest } }, ({ request }) => request.path);
    expect(() => createContainer().prepare({ path }, 'job "mail"')).toThrow(
      /IOLITE_INPUT_NEEDS_REQUEST.*job "mail" → path → currentRequest/,
    );
  });

  test("refuses a missing binding, with the chain", () => {
    const report = dependency("report", { inputs: { size: dependency("pageSize") } }, () => {});
    expect(() => createContainer().prepare({ report })).toThrow(/IOLITE_DEPENDENCY_MISSING.*report → pageSize/);
  });

  test.each(["request", "app"])("refuses a cycle in %s scope, with the chain", (scope) => {
    const a = dependency("a", { scope });
    const b = dependency("b", { scope, inputs: { a } }, () => {});
    const container = createContainer({ dependencies: [provide(a, { inputs: { b } }, () => {})] });
    expect(() => container.prepare({ a })).toThrow(/IOLITE_INPUT_CYCLE.*a → b → a/);
  });

  test("plans a ladder of diamonds without walking every path", async () => {
    let top = dependency("0", { scope: "app" }, () => 1);
    for (let rung = 1; rung <= 50; rung++) {
      const scope = rung <= 25 ? "app" : "request";
      top = dependency(`${rung}`, { scope, inputs: { a: top, b: top } }, ({ a, b }) => a + b);
    }
    expect(await createContainer().run({ top }, ({ top }) => top)).toBe(2 ** 50);
  });
});

test("an input that only claims to be standalone gets a clear error", async () => {
  const sly = { phase: "dependency", standalone: true, plan: () => (scope) => scope.request };
  await expect(createContainer().run({ sly }, () => {})).rejects.toMatchObject({ code: "IOLITE_SCOPE_MISUSED" });
});

test.each([
  ["no name", () => dependency(() => 1), "IOLITE_DEPENDENCY_INVALID"],
  ["a value for a factory", () => dependency("a", 20), "IOLITE_DEPENDENCY_INVALID"],
  ["an unknown scope", () => dependency("a", { scope: "session" }, () => 1), "IOLITE_DEPENDENCY_INVALID"],
  ["a commit in app scope", () => dependency("a", { scope: "app", commit() {} }, () => 1), "IOLITE_DEPENDENCY_INVALID"],
  ["an undefined input", () => dependency("a", { inputs: { b: undefined } }, () => 1), "IOLITE_DEPENDENCY_INVALID"],
  ["a misspelt option", () => dependency("a", { cleanup() {} }, () => 1), "IOLITE_OPTION_UNKNOWN"],
  ["clean-up with no factory", () => dependency("a", { dispose() {} }), "IOLITE_OPTION_UNKNOWN"],
  ["providing a value", () => provide(dependency("a"), { size: 1 }), "IOLITE_DEPENDENCY_INVALID"],
  ["providing what is no dependency", () => provide(currentRequest, () => 1), "IOLITE_DEPENDENCY_INVALID"],
  ["a bare dependency as a binding", () => createContainer({ dependencies: [dependency("a")] }), "DEPENDENCY_INVALID"],
])("%s is refused at once", (_, declare, code) => {
  expect(declare).toThrow(code);
});
