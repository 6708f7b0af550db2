import type { HttpRequest, Input, InputValue, WireOf, WirePart } from "@iolite/types";
import { expectTypeOf, test } from "vitest";
import { createContainer, currentRequest, type Dependency, dependency, factory, provide } from "./index.ts";

interface Tx {
  commit(): Promise<void>;
  release(error: unknown): void;
}
interface Pool {
  begin(): Promise<Tx>;
  end(): Promise<void>;
}
declare function connect(): Promise<Pool>;
declare const limit: Input<number, WirePart<"query", number | undefined>>;

const pool = dependency("pool", { scope: "app", dispose: (pool) => pool.end() }, () => connect());
const pageSize = dependency<number>("pageSize");

test("a dependency has the awaited type of its factory", () => {
  expectTypeOf(pool).toEqualTypeOf<Dependency<Pool>>();
  expectTypeOf(dependency("n", () => 1)).toEqualTypeOf<Dependency<number>>();
  expectTypeOf(dependency("n", async () => (Math.random() ? "a" : null))).toEqualTypeOf<Dependency<"a" | null>>();
  expectTypeOf(dependency<Pool>("pool", { scope: "app" })).toEqualTypeOf<Dependency<Pool>>();
  expectTypeOf(dependency<Pool>("pool", { scope: "app" }, connect)).toEqualTypeOf<Dependency<Pool>>();
  dependency("path", { inputs: { request: currentRequest, pageSize } }, (inputs) => {
    expectTypeOf(inputs).toEqualTypeOf<{ request: HttpRequest; pageSize: number }>();
  });
});

test("commit and dispose may come before a factory that takes inputs", () => {
  const tx = dependency(
    "tx",
    { inputs: { pool }, commit: (tx) => tx.commit(), dispose: (tx, error) => tx.release(error) },
    ({ pool }) => pool.begin(),
  );
  expectTypeOf(tx).toEqualTypeOf<Dependency<Tx>>();
});

test("commit and dispose are checked against the value", () => {
  // @ts-expect-error A pool has no close().
  dependency("pool", { dispose: (pool) => pool.close() }, () => connect());
  dependency("tx", { inputs: { pool }, commit: (tx: Tx) => tx.commit() }, ({ pool }) => pool.begin());
  // @ts-expect-error The factory makes a Tx.
  dependency("tx", { inputs: { pool }, dispose: (pool: Pool) => pool.end() }, ({ pool }) => pool.begin());
});

test("a dependency carries what a caller sends for its inputs, however deep", () => {
  const page = dependency("page", { inputs: { limit, pool } }, ({ limit }) => limit);
  const report = dependency("report", { inputs: { page } }, ({ page }) => String(page));
  expectTypeOf<WireOf<{ report: typeof report }>>().toEqualTypeOf<
    WirePart<"query", number | undefined, undefined, "limit">
  >();
});

test("provide must give the dependency's type", () => {
  provide(pageSize, async () => 20);
  provide(pageSize, { inputs: { limit }, dispose: (size) => size.toFixed() }, ({ limit }) => limit);
  provide(
    pageSize,
    dependency("ten", () => 10),
  );
  // @ts-expect-error A string is no number.
  provide(pageSize, () => "20");
  // @ts-expect-error A pool is no number.
  provide(pageSize, pool);
  // @ts-expect-error Only a dependency can be provided.
  provide(limit, () => 20);
});

test("factory gives the instance, and checks the constructor's inputs", () => {
  class Dao {
    readonly pool: Pool;
    constructor(inputs: { pool: Pool }) {
      this.pool = inputs.pool;
    }
  }
  const dao = factory(Dao, { inputs: { pool }, dispose: (dao) => dao.pool.end() });
  expectTypeOf<InputValue<typeof dao>>().toEqualTypeOf<Dao>();
  expectTypeOf(factory(AbortController)).toEqualTypeOf<Dependency<AbortController>>();
  // @ts-expect-error The constructor needs a pool.
  factory(Dao);
  // @ts-expect-error A number is no pool.
  factory(Dao, { inputs: { pool: pageSize } });

  const load = async () => ({ Dao, connect, version: 1 });
  expectTypeOf(factory(load, "Dao", { inputs: { pool } })).toEqualTypeOf<Dependency<Dao>>();
  expectTypeOf(factory(load, "connect")).toEqualTypeOf<Dependency<Pool>>();
  // @ts-expect-error That export makes nothing.
  factory(load, "version");
});

test("a container's run is typed by its inputs and its function", () => {
  const container = createContainer();
  expectTypeOf(container.run({ pool }, ({ pool }) => pool.begin())).toEqualTypeOf<Promise<Tx>>();
  expectTypeOf(container.prepare({ pageSize })(({ pageSize }) => pageSize)).toEqualTypeOf<Promise<number>>();
});
