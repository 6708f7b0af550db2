import { randomUUID } from "node:crypto";
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { withOrmSettings } from "@iolite/orm-settings";
import { describeDatabases } from "@iolite/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { fields, model, modelRef, UniqueViolation } from "../src/index.ts";
import { failure, useRegistry } from "./registries.ts";

const short = fields.char({ maxLength: 20 });
const Address = model("Address", { street: short, city: short }, { abstract: true });
const Named = model(
  "Named",
  { first: short, last: short },
  {
    abstract: true,
    uniqueTogether: [["first", "last"]],
    ordering: ["last"],
    hooks: {
      beforeSave(values) {
        values.first &&= values.first.trim();
      },
    },
  },
);

const Team = model("Team", {
  id: fields.uuid({ primaryKey: true, default: randomUUID }),
  slug: fields.char({ maxLength: 20, unique: true }),
  members: fields.manyToMany("Person", { through: "Membership", embedThrough: "membership", relatedName: "teams" }),
  trophies: fields.manyToMany("Trophy", { unique: true, throughTable: "won_by_{model}" }),
});
const Person = model(
  "Person",
  {
    name: fields.composite({ fields: ["first", "last"] }),
    home: Address,
    contact: fields.composite({ fields: { email: fields.email({ null: true }) }, prefix: "work", exclude: false }),
    shout: fields.computed({ get: (row) => row.last.toUpperCase(), exclude: false }),
    full: fields.computed({
      get: (row) => `${row.first} ${row.last}`,
      set: (value) => ({ first: value.split(" ")[0], last: value.split(" ")[1] }),
    }),
    scratch: fields.exclude(),
    later: fields.placeholder(),
    posts: fields.refForeignKey(modelRef("posts"), { null: true }),
    friends: fields.manyToMany("self", { relatedName: "friendOf" }),
    favourite: fields.refForeignKey(Team, { refField: "slug", null: true, relatedName: false }),
  },
  { extends: [Named] },
);
const Membership = model("Membership", {
  team: fields.foreignKey(Team, { onDelete: "cascade" }),
  person: fields.foreignKey(Person, { onDelete: "cascade" }),
  role: fields.char({ maxLength: 20, default: "member" }),
});
const Trophy = model("Trophy", {});
const Post = model("Post", {
  writer: fields.foreignKey(Person, { relatedName: "posts", onDelete: "cascade" }),
  title: fields.char({ maxLength: 20, unique: true }),
  team: fields.foreignKey(Team, { toField: "slug", key: "teamSlug", null: true, onUpdate: "cascade" }),
  trophy: fields.foreignKey(Trophy, { noConstraint: true, null: true }),
  attachment: fields.file({ null: true, uploadTo: "posts" }),
  cover: fields.image({ null: true }),
});
const Score = model(
  "Score",
  { team: fields.foreignKey(Team), round: fields.integer(), points: fields.integer() },
  { primaryKey: ["team", "round"] },
);
const Line = model("Line", { text: short }, { primaryKey: [] });

describeDatabases("relations and virtual fields", ({ createDatabase }) => {
  const { db } = useRegistry(createDatabase, { Address, Team, Trophy, Person, Membership, Post, Score, Line });
  const home = { street: "Main", city: "Oslo" };
  const person = (full, rest = {}) => db.Person.create({ full, home, ...rest });

  test("computed and composite fields read and write the columns behind them", async () => {
    const created = await person("Ada King", { contact: { email: "a@b.no" }, scratch: 1 });
    expect(created.scratch).toBe(1);
    const ada = await db.Person.get({ home: { city: { startsWith: "Os" } }, name: { last: "King" } });
    expect([ada.full, ada.name, ada.home, ada.scratch]).toEqual([
      "Ada King",
      { first: "Ada", last: "King" },
      home,
      undefined,
    ]);
    expect(JSON.parse(JSON.stringify(ada))).toEqual({
      ...{ id: ada.id, first: "Ada", last: "King", homeStreet: "Main", homeCity: "Oslo", workEmail: "a@b.no" },
      ...{ favouriteId: null, contact: { email: "a@b.no" }, shout: "KING" },
    });
    ada.full = "Ada Byron";
    expect([ada.last, ada.shout]).toEqual(["Byron", "BYRON"]);
    expect((await db.Person.updateOne({ home: { city: "Rome" } })).home).toEqual({ street: "Main", city: "Rome" });
    await expect(db.Person.updateOne({ shout: "X" })).rejects.toThrow("has no setter");
    await expect(db.Person.updateOne({ home: { town: "X" } })).rejects.toThrow("takes an object of street, city");
  });

  test("an abstract model hands down its constraints, ordering and hooks", async () => {
    await person("Zed Young");
    await db.Person.create({ first: " Ada ", last: "King", home });
    expect(await db.Person.pluck("first")).toEqual(["Ada", "Zed"]);
    expect((await failure(person("Ada King"))).fields).toEqual(["first", "last"]);
    expect(db.models.Address).toBeUndefined();
  });

  test("nested rows are validated with their parent and inserted with it, or not at all", async () => {
    const ada = await person("Ada King", { posts: [{ title: "one" }, { title: "two" }] });
    expect(await db.Person.related(ada, "posts").pluck("title")).toEqual(["one", "two"]);
    const invalid = await failure(person("Bob", { posts: [{ title: "ok" }, {}] }));
    expect(invalid.fields).toEqual({ last: ["Required."], "posts.1.title": ["Required."] });
    await expect(person("Bob Ray", { posts: [{ title: "three" }, { title: "one" }] })).rejects.toThrow(UniqueViolation);
    expect([await db.Person.count(), await db.Post.count()]).toEqual([1, 2]);
  });

  test("a custom through model carries values, and is embedded and filtered by", async () => {
    const [team, ada, bob] = [
      await db.Team.create({ slug: "blue" }),
      await person("Ada King"),
      await person("Bob Ray"),
    ];
    const members = db.Team.related(team, "members");
    await members.add([ada], { role: "captain" });
    await members.set([bob, ada]);
    expect((await members.all()).map(({ first, membership }) => [first, membership.role])).toEqual([
      ["Ada", "captain"],
      ["Bob", "member"],
    ]);
    expect(await members.filter({ membership: { role: "captain", team: { slug: "blue" } } }).pluck("first")).toEqual([
      "Ada",
    ]);
    expect(await db.Person.filter({ teams: { membership: { role: "member" } } }).pluck("first")).toEqual(["Bob"]);
    const [{ teams }] = await db.Person.with({ teams: true }).all();
    expect(teams).toEqual([{ ...team, membership: await db.Membership.get({ role: "captain" }) }]);
  });

  test("a unique many-to-many links a target once, and its way back gives one row", async () => {
    const [blue, red] = await db.Team.bulkCreate([{ slug: "blue" }, { slug: "red" }]);
    const [cup, shield] = await db.Trophy.bulkCreate([{}, {}]);
    await db.Team.related(blue, "trophies").add([cup]);
    await expect(db.Team.related(red, "trophies").add([cup])).rejects.toThrow(UniqueViolation);
    expect(await db.Trophy.with({ team: true }).orderBy("id").all()).toEqual([
      { ...cup, team: blue },
      { ...shield, team: null },
    ]);
    expect(await db.kysely.selectFrom("won_by_team").select("trophy_id").execute()).toEqual([{ trophy_id: cup.id }]);
  });

  test("a many-to-many to the same model has a direction", async () => {
    const ada = await person("Ada King");
    await person("Bob Ray", { friends: [ada] });
    const people = await db.Person.withCount({ friends: true, friendOf: true }).all();
    expect(people.map((each) => [each.friendsCount, each.friendOfCount])).toEqual([
      [0, 1],
      [1, 0],
    ]);
  });

  test("foreign keys follow refField, toField, onUpdate and noConstraint", async () => {
    const team = await db.Team.create({ slug: "blue" });
    const writer = await person("Ada King", { favourite: team });
    expect(await db.Person.filter({ favourite: "blue" }).pluck("favouriteId")).toEqual([team.id]);
    await db.Post.create({ writer, team, title: "a", trophyId: 404 });
    await db.Team.updateOne({ slug: "navy" });
    expect(await db.Post.with({ team: true, trophy: true }).get()).toMatchObject({
      teamSlug: "navy",
      team: { id: team.id },
      trophy: null,
    });
    expect(await db.Post.filter({ trophy: {} }).count()).toBe(0);
  });

  test("a key of several fields serves every operation", async () => {
    const team = await db.Team.create({ slug: "blue" });
    const scores = await db.Score.bulkCreate([1, 2, 3].map((round) => ({ team, round, points: 0 })));
    expect((await failure(db.Score.create(scores[0]))).fields).toEqual(["teamId", "round"]);
    await db.Score.bulkUpdate(
      scores.map((score) => ({ ...score, points: score.round * 10 })),
      ["points"],
    );
    expect(await db.Score.filter({ round: 3 }).updateOne({ round: 4 })).toEqual({
      teamId: team.id,
      round: 4,
      points: 30,
    });
    await db.Score.orderBy("points").limit(1).delete();
    expect((await Array.fromAsync(db.Score.iterate({ batchSize: 1 }))).map(({ points }) => points)).toEqual([20, 30]);
    await expect(db.Score.get(1)).rejects.toThrow("a key of several fields");
  });

  test("a table with no key is read whole, equal rows included", async () => {
    await db.Line.bulkCreate([{ text: "a" }, { text: "b" }, { text: "a" }]);
    expect(await Array.fromAsync(db.Line.iterate({ batchSize: 1 }))).toEqual([
      { text: "a" },
      { text: "a" },
      { text: "b" },
    ]);
    await expect(db.Line.cursorPage()).rejects.toThrow("has no primary key");
  });

  test("an upload is stored under a name, and removed again if its row is not written", async () => {
    const mediaRoot = await mkdtemp(join(tmpdir(), "iolite-media-"));
    onTestFinished(() => rm(mediaRoot, { recursive: true }));
    const writer = await person("Ada King");
    const attachment = new File(["text"], "note.txt");
    await withOrmSettings({ mediaRoot }, async () => {
      expect((await db.Post.create({ writer, title: "a", attachment })).attachment).toBe("posts/note.txt");
      await expect(db.Post.create({ writer, title: "a", attachment })).rejects.toThrow(UniqueViolation);
      expect(Object.keys((await failure(db.Post.updateOne({ attachment, cover: attachment }))).fields)).toEqual([
        "cover",
      ]);
      await db.transaction(() => db.Post.updateOne({ attachment }), { rollback: true });
      expect(await readdir(join(mediaRoot, "posts"))).toEqual(["note.txt"]);
      expect((await db.Post.updateOne({ attachment: new File(["x"], "b.txt") })).attachment).toBe("posts/b.txt");
    });
  });
});
