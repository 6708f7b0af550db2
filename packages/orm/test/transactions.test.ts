import { setImmediate as tick } from "node:timers/promises";
import { describeDatabases } from "@iolite/test-servers";
import { expect, onTestFinished, test, vi } from "vitest";
import { createRegistry, sql, UniqueViolation } from "../src/index.ts";
import { library } from "./library.ts";
import { useRegistry } from "./registries.ts";

describeDatabases("transactions", ({ createDatabase, dialect }) => {
  const { db } = useRegistry(createDatabase, library);
  const add = (label) => db.Tag.create({ label });
  const labels = () => db.Tag.orderBy("label").pluck("label");
  const failing = (work, options?) =>
    expect(
      db.transaction(async () => {
        await work();
        throw new Error("Undo.");
      }, options),
    ).rejects.toThrow("Undo.");

  test("a return commits, and a throw or the rollback option undoes", async () => {
    expect((await db.transaction(() => add("kept"), { isolation: "serializable" })).label).toBe("kept");
    await failing(() => add("thrown"));
    expect(await db.transaction(() => add("test").then(labels), { rollback: true })).toEqual(["kept", "test"]);
    expect(await labels()).toEqual(["kept"]);
  });

  test.each(["begin", " START TRANSACTION; "])("a raw %j, which would hold later writes, is refused", async (text) => {
    await expect(sql.raw(text).execute(db.kysely)).rejects.toMatchObject({ code: "IOLITE_ORM_KYSELY_UNSUPPORTED" });
  });

  test("a transaction that raw SQL leaves open takes no later write with it", async () => {
    await sql.raw("/* unseen */ begin").execute(db.kysely);
    await add("later");
    const other = createRegistry({ database: db.database().url, models: library });
    onTestFinished(() => other.disconnect());
    expect(await other.Tag.pluck("label")).toEqual(["later"]);
  });

  test("while one waits, another request neither joins it nor sees its rows", async () => {
    const [begun, resume] = [Promise.withResolvers(), Promise.withResolvers()];
    const slow = failing(async () => {
      await add("slow");
      begun.resolve();
      await resume.promise;
    });
    await begun.promise;
    const others = [add("plain"), db.transaction(() => add("own"))];
    expect(await labels()).not.toContain("slow");
    resume.resolve();
    await Promise.all([slow, ...others]);
    expect(await labels()).toEqual(["own", "plain"]);
  });

  test("savepoints undo only their own work, even side by side", async () => {
    await db.transaction(async () => {
      await add("a");
      await Promise.all([
        failing(() => add("x").then(() => tick())),
        add("b"),
        db.transaction(() => add("c").then(() => failing(() => add("y")))),
      ]);
      await expect(db.transaction(() => add("a"))).rejects.toThrow(UniqueViolation);
      await expect(db.transaction(() => {}, { isolation: "serializable" })).rejects.toThrow(
        "IOLITE_ORM_ISOLATION_NESTED",
      );
      await add("d");
    });
    expect(await labels()).toEqual(["a", "b", "c", "d"]);
  });

  test("a swallowed database error never passes for a commit that did not happen", async () => {
    const run = db.transaction(async () => {
      await add("a");
      await add("a").catch(() => {});
    });
    if (dialect === "postgres") await expect(run).rejects.toThrow("IOLITE_ORM_TRANSACTION_ABORTED");
    else await run;
    expect(await labels()).toEqual(dialect === "postgres" ? [] : ["a"]);
  });

  test("work that outlives a rollback is refused, unless it stepped outside", async () => {
    const ended = Promise.withResolvers();
    let stray;
    let outside;
    await failing(() => {
      stray = ended.promise.then(() => add("stray"));
      outside = db.outsideTransaction(() => ended.promise.then(() => add("outside")));
    });
    ended.resolve();
    await expect(stray).rejects.toThrow("IOLITE_ORM_TRANSACTION_ENDED");
    await outside;
    expect(await labels()).toEqual(["outside"]);
  });

  test("afterCommit waits for the outermost commit, and is dropped with its savepoint", async () => {
    const ran = [];
    await db.transaction(async () => {
      await db.transaction(() => db.afterCommit(async () => ran.push(await labels())));
      await failing(() => db.afterCommit(() => ran.push("dropped")));
      await add("a");
      expect(ran).toEqual([]);
    });
    await db.afterCommit(() => ran.push("at once"));
    expect(ran).toEqual([["a"], "at once"]);
  });

  test("a hook's afterCommit outlives the lock that getOrCreate takes", async () => {
    const ran = [];
    onTestFinished(db.Author.addHooks({ afterSave: ({ name }) => db.afterCommit(() => ran.push(name)) }));
    await db.transaction(() => db.Author.getOrCreate({ name: "A" }).then(() => ran.push("end")));
    expect(ran).toEqual(["end", "A"]);
  });

  test("kysely joins the open transaction, and its own transactions nest", async () => {
    const insert = (kysely, label) => kysely.insertInto("tag").values({ label }).execute();
    await failing(async () => {
      await insert(db.kysely, "raw");
      await db.kysely.transaction().execute((inner) => insert(inner, "nested"));
      expect(await labels()).toEqual(["nested", "raw"]);
    });
    await db.kysely.transaction().execute((own) => insert(own, "own"));
    expect(await db.kysely.selectFrom("tag").selectAll().execute()).toEqual([{ id: expect.any(Number), label: "own" }]);
    await expect(db.kysely.selectFrom("tag").selectAll().stream().next()).rejects.toThrow(
      "IOLITE_ORM_KYSELY_UNSUPPORTED",
    );
  });

  test("forceRollback holds every context's writes, and acts as though it were not there", async () => {
    const elsewhere = Promise.withResolvers();
    const request = elsewhere.promise.then(() => add("request"));
    const rollBack = await db.forceRollback();
    onTestFinished(rollBack);
    elsewhere.resolve();
    await request;
    await expect(add("request")).rejects.toThrow(UniqueViolation);
    await db.transaction(() => db.afterCommit(() => add("after")), { isolation: "serializable" });
    await failing(() => add("undone"));
    expect(await labels()).toEqual(["after", "request"]);
    await rollBack();
    expect(await labels()).toEqual([]);
  });

  test("forUpdate keeps a read and its write together, and needs a transaction", async () => {
    const { id } = await add("0");
    const bump = async () => {
      const { label } = await db.Tag.forUpdate().get(id);
      await tick();
      await db.Tag.filter({ id }).update({ label: String(Number(label) + 1) });
    };
    await Promise.all(Array.from({ length: 15 }, () => db.transaction(bump)));
    expect(await labels()).toEqual(["15"]);
    await expect(db.Tag.forUpdate().all()).rejects.toThrow("IOLITE_ORM_LOCK_OUTSIDE_TRANSACTION");
  });

  test("tables are not changed inside a transaction", async () => {
    await expect(db.transaction(() => db.dropAll())).rejects.toThrow("inside a transaction");
  });

  test("a wait for a connection is bounded, and disconnect lets a transaction finish", async () => {
    const small = createRegistry({ database: { url: db.database().url, poolSize: 1, timeout: "1s" }, models: library });
    const [begun, resume] = [Promise.withResolvers(), Promise.withResolvers()];
    const holder = small.transaction(async () => {
      begun.resolve();
      await resume.promise;
      await small.Tag.create({ label: "late" });
    });
    await begun.promise;
    await expect(small.Tag.create({ label: "waiting" })).rejects.toThrow("IOLITE_ORM_BUSY");
    const closing = small.disconnect();
    resume.resolve();
    await Promise.all([holder, closing]);
    await expect(small.Tag.count()).rejects.toThrow("IOLITE_ORM_DISCONNECTED");
    await small.connect();
    expect(await small.Tag.pluck("label")).toEqual(["late"]);
    await small.disconnect();
  });

  test("disconnect serves the queries that already wait for a connection", async () => {
    const small = createRegistry({ database: { url: db.database().url, poolSize: 1 }, models: library });
    await small.connect();
    const writes = ["a", "b", "c"].map((label) => small.Tag.create({ label }));
    await Promise.all([...writes, small.disconnect()]);
    expect(await labels()).toEqual(["a", "b", "c"]);
  });

  if (dialect === "sqlite") return;

  test("a locked row is skipped or refused when asked", async () => {
    const [a] = [await add("a"), await add("b")];
    await db.transaction(async () => {
      await db.Tag.forUpdate().get(a.id);
      const rival = (options) =>
        db.outsideTransaction(() => db.transaction(() => db.Tag.forUpdate(options).pluck("label")));
      expect(await rival({ skipLocked: true })).toEqual(["b"]);
      await expect(rival({ noWait: true })).rejects.toThrow(/lock/i);
    });
  });

  test("a connection that is lost fails its transaction, and the pool goes on", async () => {
    const undo = vi.fn();
    const run = db.transaction(async () => {
      db.database().afterRollback(undo);
      await add("lost");
      const ending =
        dialect === "postgres" ? sql`select pg_terminate_backend(pg_backend_pid())` : sql`kill connection_id()`;
      await ending.execute(db.kysely).catch(() => {});
      await add("after").catch(() => {});
    });
    await expect(run).rejects.toThrow("IOLITE_ORM_TRANSACTION_ABORTED");
    expect(undo).toHaveBeenCalledOnce();
    expect(await labels()).toEqual([]);
  });

  test("of two transactions in a deadlock, the loser leaves nothing behind", async () => {
    const [a, b] = [await add("a"), await add("b")];
    const locked = [Promise.withResolvers(), Promise.withResolvers()];
    const cross = (index, first, second) =>
      db.transaction(async () => {
        if (dialect === "postgres") await sql`set local deadlock_timeout = '20ms'`.execute(db.kysely);
        await db.Tag.forUpdate().get(first.id);
        locked[index].resolve();
        await locked[1 - index].promise;
        await db.Tag.forUpdate()
          .get(second.id)
          .catch(() => {});
        await add(`won ${index}`);
      });
    const results = await Promise.allSettled([cross(0, a, b), cross(1, b, a)]);
    expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(["IOLITE_ORM_TRANSACTION_ABORTED"]);
    expect(await db.Tag.count()).toBe(3);
  });
});
