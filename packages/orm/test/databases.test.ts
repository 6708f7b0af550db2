import { resetOrmRuntime, setInstance, withOrmSettings } from "@iolite/orm-settings";
import { describeDatabases } from "@iolite/test-servers";
import { freePort } from "@iolite/test-servers/servers";
import { expect, onTestFinished, test } from "vitest";
import { activeRegistry, createRegistry, Database, fields, model, sql } from "../src/index.ts";
import { failure } from "./registries.ts";

const name = fields.char({ maxLength: 20 });
const Plan = model("Plan", { name }, { schema: "public" });
const User = model("User", { name, plan: fields.foreignKey(Plan, { null: true }), groups: fields.manyToMany("Group") });
const Group = model("Group", { name });
const Visit = model("Visit", { user: fields.foreignKey(User, { noConstraint: true }) }, { database: "stats" });

function open(options) {
  const db = createRegistry({ models: { Plan, User, Group }, ...options });
  onTestFinished(() => db.disconnect());
  return db;
}

test.each(["postgres", "mysql"])("a %s server that is down is named, without the password", async (scheme) => {
  const address = `127.0.0.1:${await freePort()}`;
  const { code, message } = await failure(open({ database: `${scheme}://ada:hunter2@${address}/app` }).connect());
  expect(code).toBe("IOLITE_ORM_UNREACHABLE");
  expect(message).toContain(address);
  expect(message).not.toContain("hunter2");
});

describeDatabases("several databases", ({ createDatabase }) => {
  test("a model lives in its own database, and using() picks another", async () => {
    const databases = { stats: "sqlite::memory:", shard: await createDatabase() };
    const db = open({ database: await createDatabase(), databases, models: { Plan, User, Group, Visit } });
    await db.connect();
    await db.createAll();
    await db.createAll({ database: "shard" });
    const user = await db.User.create({ name: "main" });
    await db.Visit.create({ user });
    expect((await db.Visit.with({ user: true }).get()).user).toEqual(user);
    expect((await db.User.with({ visitSet: true }).get()).visitSet).toHaveLength(1);
    await expect(db.Visit.filter({ user: { name: "main" } }).all()).rejects.toThrow("in another database");

    const group = await db.Group.using("shard").create({ name: "far" });
    await db.User.using("shard").create({ name: "shard", groups: [group] });
    expect(await db.User.using("shard").with({ groups: true }).get()).toMatchObject({ name: "shard", groups: [group] });
    await db.transaction(() => Promise.all([db.Visit.create({ user }), db.Group.create({ name: "kept" })]), {
      database: "stats",
      rollback: true,
    });
    expect([await db.Visit.count(), await db.Group.pluck("name")]).toEqual([1, ["kept"]]);
    expect(() => db.User.using("nowhere")).toThrow("IOLITE_ORM_DATABASE_UNKNOWN");
    await db.dropAll();
    await expect(db.User.count()).rejects.toThrow(/exist|no such table/);
  });

  test("violations name their fields on tables that Iolite did not make", async () => {
    const Odd = model("Odd", {
      id: fields.integer({ primaryKey: true }),
      code: name,
      parent: fields.foreignKey("self", { null: true }),
    });
    const db = open({ database: await createDatabase(), models: { Odd } });
    await sql`create table odd (id int primary key, code varchar(20), parent_id int, constraint one unique (code),
      constraint two foreign key (parent_id) references odd (id))`.execute(db.kysely);
    await db.Odd.create({ id: 1, code: "a" });
    expect((await failure(db.Odd.create({ id: 2, code: "a" }))).fields).toEqual(["code"]);
    expect((await failure(db.Odd.create({ id: 2, code: "b", parentId: 9 }))).fields).toEqual(["parentId"]);
  });
});

describeDatabases(
  "schemas",
  ({ createDatabase }) => {
    test("each tenant has its own rows, and all share a model with a schema of its own", async () => {
      const db = open({ database: await createDatabase() });
      const tenants = ["acme", 'we"ird.name'];
      for (const tenant of tenants) await db.withSchema(tenant, () => db.createAll());
      const plan = await db.Plan.create({ name: "gold" });
      const work = (tenant) => async () => {
        const group = await db.Group.create({ id: 5, name: tenant });
        await db.transaction(() => db.User.create({ name: tenant, plan, groups: [group] }));
        return db.User.filter({ plan: { name: "gold" }, groups: {} }).pluck("name");
      };
      expect(await Promise.all(tenants.map((tenant) => db.withSchema(tenant, work(tenant))))).toEqual(
        tenants.map((each) => [each]),
      );
      expect(await db.User.inSchema("acme").with({ groups: true, plan: true }).get()).toMatchObject({
        groups: [{ name: "acme" }],
        plan,
      });
      expect(await db.withSchema("acme", () => db.kysely.selectFrom("user").select("name").execute())).toEqual([
        { name: "acme" },
      ]);
      expect(await Array.fromAsync(db.withSchema("acme", () => db.User.iterate()))).toHaveLength(1);
      await expect(db.User.count()).rejects.toThrow("does not exist");
      expect(() => db.withSchema("x".repeat(64), () => {})).toThrow("63 bytes");

      await db.withSchema("acme", () => db.dropAll());
      const other = open({ database: db.database().url, schema: tenants[1] });
      expect([await other.User.count(), await other.Plan.count()]).toEqual([1, 1]);
    });

    test("a prepared statement outlives a change to its table, and can be turned off", async () => {
      const url = await createDatabase();
      const prepared = async (db) => (await sql`select 1 from pg_prepared_statements`.execute(db.kysely)).rows.length;
      const db = open({ database: { url, poolSize: 1 } });
      await db.createAll();
      await db.Plan.create({ name: "a" });
      await db.Plan.all();
      expect(await prepared(db)).toBe(1);
      await sql`alter table plan alter name type text`.execute(db.kysely);
      expect(await db.Plan.all()).toEqual([{ id: 1, name: "a" }]);
      const plain = open({ database: { url, poolSize: 1, preparedStatements: false } });
      await plain.Plan.all();
      expect(await prepared(plain)).toBe(0);
    });
  },
  ["postgres"],
);

describeDatabases(
  "a file",
  ({ createDatabase }) => {
    test("has a write-ahead log, foreign keys and a busy timeout", async () => {
      const db = open({ database: await createDatabase() });
      const pragma = async (name) => Object.values((await sql.raw(`pragma ${name}`).execute(db.kysely)).rows[0])[0];
      expect([await pragma("journal_mode"), await pragma("foreign_keys"), await pragma("busy_timeout")]).toEqual([
        "wal",
        1,
        5000,
      ]);
    });

    test("takes writers from two registries in turn, and more statements than its cache holds", async () => {
      const url = await createDatabase();
      const both = [open({ database: url }), open({ database: url })];
      await both[0].createAll();
      await Promise.all(
        both.map((db) => db.transaction(() => db.Plan.create({ name: "a" }).then(() => db.Plan.count()))),
      );
      for (let limit = 0; limit < 300; limit++)
        expect(await both[0].Plan.limit(limit).count()).toBe(Math.min(limit, 2));
    });
  },
  ["sqlite"],
);

test("a tenant's schema is refused where it could not keep tenants apart", async () => {
  const db = open({ database: "sqlite::memory:" });
  await expect(db.withSchema("acme", () => db.User.all())).rejects.toThrow("IOLITE_ORM_SCHEMA_UNSUPPORTED");
});

test("a file that cannot be opened, and a driver that is absent, say how to mend it", async () => {
  await expect(open({ database: "sqlite:./no/such/folder/app.db" }).connect()).rejects.toThrow(
    "IOLITE_ORM_FILE_UNUSABLE",
  );
  const connect = () => open({ database: "postgres://127.0.0.1/app" }).connect();
  await expect(withOrmSettings({ postgresDriver: "absent-driver" }, connect)).rejects.toThrow(
    "npm install absent-driver",
  );
});

test("a database that was handed in is left open", async () => {
  const database = new Database("sqlite::memory:");
  onTestFinished(() => database.close());
  const first = open({ database });
  await first.createAll();
  await first.disconnect();
  expect(await open({ database }).User.count()).toBe(0);
});

test("the settings name through tables and the active registry", () => {
  onTestFinished(resetOrmRuntime);
  expect(activeRegistry).toThrow("IOLITE_ORM_NO_INSTANCE");
  const db = withOrmSettings({ manyToManyRelation: "{table}_to_{target}_{field}" }, () =>
    open({ database: "sqlite::memory:" }),
  );
  setInstance({ registry: db });
  expect(activeRegistry().models.UserGroupsThrough.table).toBe("user_to_group_groups");
});
