import { join } from "node:path";
import { describeDatabases, describeWith, makeFolder, startMariadb } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createRegistry, fields, model, sql } from "../src/index.ts";
import { failure } from "./registries.ts";

const Note = model("Note", { text: fields.text() });

function open(database) {
  const db = createRegistry({ database, models: { Note } });
  onTestFinished(() => db.disconnect());
  return db;
}

describeWith("mysql", "a MariaDB with unusual defaults", () => {
  let server;
  beforeAll(async () => {
    server = await startMariadb(["--autocommit=0", "--completion-type=CHAIN", "--innodb-rollback-on-timeout"]);
  });
  afterAll(() => server?.close());

  async function openTwo() {
    const [db, other] = [open(server.url), open(server.url)];
    await db.dropAll();
    await db.createAll();
    return { db, other };
  }

  test("commits each write that is made outside a transaction", async () => {
    const { db, other } = await openTwo();
    await db.Note.create({ text: "before" });
    expect(await other.Note.count()).toBe(1);
    await db.transaction(() => db.Note.create({ text: "inside" }));
    await db.Note.create({ text: "after" });
    expect(await other.Note.count()).toBe(3);
  });

  test("commits no half of a transaction that the server rolled back", async () => {
    const { db, other } = await openTwo();
    const { id } = await db.transaction(() => db.Note.create({ text: "held" }));
    const error = await other.transaction(async () => {
      await other.Note.filter({ id }).forUpdate().get();
      const work = async () => {
        await db.Note.create({ text: "first half" });
        await failure(db.Note.filter({ id }).forUpdate({ noWait: true }).get());
        await db.Note.create({ text: "second half" });
      };
      return db.transaction(work).catch((error) => error);
    });
    expect(await db.Note.pluck("text")).toEqual(["held"]);
    expect(error.code).toBe("IOLITE_ORM_TRANSACTION_ABORTED");
  });
});

describeDatabases(
  "a server's connection",
  ({ dialect, createDatabase }) => {
    test("is replaced once it refuses to write, as after a failover", async () => {
      const db = open({ url: await createDatabase(), poolSize: 1 });
      await db.createAll();
      const session = dialect === "mysql" ? "session" : "session characteristics as";
      await sql.raw(`set ${session} transaction read only`).execute(db.kysely);
      await expect(db.Note.create({ text: "refused" })).rejects.toThrow(/read.only/i);
      expect(await db.Note.create({ text: "kept" })).toMatchObject({ text: "kept" });
    });

    test("is made with an escaped password and a space in the query", async () => {
      const url = new URL(await createDatabase());
      url.password = url.password.replaceAll("-", "%2D");
      const query = dialect === "mysql" ? 'connectAttributes={"app": "shop"}' : "application_name=my shop";
      expect((await sql`select 1 as one`.execute(open(`${url}?${query}`).kysely)).rows).toEqual([{ one: 1 }]);
    });

    test("takes a question mark in quotes for text", async () => {
      const { rows } = await sql`select 'why?' as a, ${"x"} as b`.execute(open(await createDatabase()).kysely);
      expect(rows).toEqual([{ a: "why?", b: "x" }]);
    });
  },
  ["postgres", "mysql"],
);

describeDatabases(
  "MariaDB's limit on a packet",
  ({ createDatabase }) => {
    test("is not met by a bulk update of rows that each fit", async () => {
      const db = open(await createDatabase());
      await db.createAll();
      const notes = await db.Note.bulkCreate(Array.from({ length: 20 }, () => ({ text: "short" })));
      const text = "x".repeat(1_000_000);
      expect(
        await db.Note.bulkUpdate(
          notes.map((note) => ({ ...note, text })),
          ["text"],
        ),
      ).toBe(20);
      expect(await db.Note.filter({ text }).count()).toBe(20);
    });

    test("fails one statement, and not the next", async () => {
      const db = open({ url: await createDatabase(), poolSize: 1 });
      await db.createAll();
      const results = await Promise.allSettled([db.Note.create({ text: "x".repeat(2 ** 24) }), db.Note.count()]);
      expect(results).toMatchObject([{ status: "rejected" }, { value: 0 }]);
    });
  },
  ["mysql"],
);

describeDatabases(
  "mysql2's options",
  ({ createDatabase }) => {
    test.each(["resetOnRelease", "decimalNumbers"])("%s is refused", async (name) => {
      const url = await createDatabase();
      await expect(open(`${url}?${name}=true`).connect()).rejects.toThrow(name);
      await expect(open({ url, driverOptions: { [name]: true } }).connect()).rejects.toThrow(name);
    });

    test("socketPath needs no host", async () => {
      const path = join(makeFolder("socket"), "absent");
      await expect(open(`mysql://ada:secret@/app?socketPath=${path}`).connect()).rejects.toThrow(`ENOENT ${path}`);
    });
  },
  ["mysql"],
);
