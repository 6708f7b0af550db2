import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { Book, library } from "../test/library.ts";
import {
  type AnyRegistry,
  atomic,
  type Changes,
  createRegistry,
  type FilterOf,
  fields,
  type JsonValue,
  model,
  modelRef,
  type NewRow,
  type Row,
  schemaOf,
} from "./index.ts";

const db = createRegistry({ database: "sqlite::memory:", models: library });

type BookRow = { id: number; title: string; price: string; year: number | null; stock: number; authorId: number };
type TagRow = { id: number; label: string };
type AuthorRow = Row<typeof db.Author>;

test("each field has its type", () => {
  const All = model("All", {
    code: fields.uuid({ primaryKey: true }),
    big: fields.bigInteger({ default: 0 }),
    flag: fields.boolean({ null: true }),
    at: fields.dateTime(),
    took: fields.duration(),
    bytes: fields.binary(),
    data: fields.json(),
    list: fields.json({ default: [] }),
    shape: fields.json<{ a: number }, { null: true }>({ null: true }),
    status: fields.choice({ choices: ["a", "b"], default: "a" }),
    level: fields.choice({ choices: { Low: 1, High: 2 }, null: true }),
    words: fields.pgArray(fields.text()),
    other: fields.raw({ sql: "point" }),
    parent: fields.foreignKey("self", { null: true }),
  });
  expectTypeOf<Row<typeof All>>().toEqualTypeOf<{
    code: string;
    big: bigint;
    flag: boolean | null;
    at: Date;
    took: number;
    bytes: Uint8Array;
    data: JsonValue;
    list: JsonValue;
    shape: { a: number } | null;
    status: "a" | "b";
    level: 1 | 2 | null;
    words: string[];
    other: unknown;
    parentId: string | null;
  }>();
  const [ByModel, ByName] = [model("X", { all: fields.foreignKey(All) }), model("Y", { all: fields.oneToOne("All") })];
  const keyed = createRegistry({ database: "", models: { All, ByModel, ByName } });
  expectTypeOf<Row<typeof ByModel>["allId"]>().toEqualTypeOf<string>();
  expectTypeOf(keyed.ByName.pluck("allId")).resolves.toEqualTypeOf<string[]>();
  keyed.All.filter({ xSet: {}, y: null, status: { in: ["a"] }, words: { contains: ["a"] }, big: 1 });
  // @ts-expect-error not a choice
  keyed.All.filter({ status: "c" });
  // @ts-expect-error misspelt option
  fields.text({ null: true, maxLenght: 3 });
  // @ts-expect-error default of the wrong type
  fields.integer({ default: "1" });
  // @ts-expect-error default that is not a choice
  fields.choice({ choices: ["a"], default: "b" });
  // @ts-expect-error misspelt field
  model("Z", { a: fields.text() }, { uniqueTogether: [["a", "b"]] });
});

test("filters and orders know names and types, through relations too", () => {
  db.Book.filter({ author: { name: { icontains: "x" }, mentor: null }, price: { lt: "20" }, or: [{ year: null }] });
  db.Author.filter({ books: { tags: { label: "a" } }, profile: { isNull: true }, not: { pupils: {} } });
  db.Book.orderBy("-price", "author.name", "-author.publisher.name").scope("since", 1970).scope("cheap");
  // @ts-expect-error misspelt field
  db.Book.filter({ titel: "x" });
  // @ts-expect-error misspelt field of a relation
  db.Book.filter({ author: { name: "x", nmae: "x" } });
  // @ts-expect-error misspelt inside or
  db.Book.filter({ or: [{ titel: "x" }] });
  // @ts-expect-error wrong type
  db.Book.filter({ year: { gt: "1" } });
  // @ts-expect-error a number has no text operators
  db.Book.filter({ year: { contains: "1" } });
  // @ts-expect-error misspelt order
  db.Book.orderBy("-prise");
  // @ts-expect-error a scope's argument
  db.Book.scope("since", "1970");
  // @ts-expect-error unknown scope
  db.Book.scope("dear");
  // @ts-expect-error misspelt inside a scope
  model("Z", { a: fields.text() }, { scopes: { bad: (query) => query.filter({ b: 1 }) } });
});

test("results follow only, with and withCount", async () => {
  expectTypeOf(await db.Book.get(1)).toEqualTypeOf<BookRow>();
  expectTypeOf(await db.Book.only("title").first()).toEqualTypeOf<{ title: string } | null>();
  expectTypeOf(await db.Tag.defer("id").all()).toEqualTypeOf<{ label: string }[]>();
  const book = await db.Book.with({ author: { mentor: true }, tags: true }).get();
  expectTypeOf(book.tags).toEqualTypeOf<TagRow[]>();
  expectTypeOf(book.author.mentor).toEqualTypeOf<AuthorRow | null>();
  const author = await db.Author.with({
    books: (books) => books.filter({ year: 1 }).only("title").with({ tags: true }),
  }).get();
  expectTypeOf(author.books).toEqualTypeOf<{ title: string; tags: TagRow[] }[]>();
  const nested = await db.Tag.with({ books: { author: (one) => one.only("name") } }).get();
  expectTypeOf(nested.books[0]?.author).toEqualTypeOf<{ name: string } | undefined>();
  const filtered = await db.Book.with({ author: (one) => one.filter({ name: "Ada" }).only("name") }).get();
  expectTypeOf(filtered.author).toEqualTypeOf<{ name: string } | null>();
  const counted = await db.Tag.withCount({ books: true }).orderBy("-booksCount").page();
  expectTypeOf(counted.items).toEqualTypeOf<{ id: number; label: string; booksCount: number }[]>();
  // @ts-expect-error not loaded
  book.reviewSet;
  // @ts-expect-error misspelt relation
  db.Book.with({ author: true, tgas: true });
  // @ts-expect-error misspelt nested relation
  db.Book.with({ author: { mentor: true, publishr: true } });
  // @ts-expect-error not counted
  db.Tag.orderBy("booksCount");
});

test("aggregates have their fields' types", async () => {
  const groups = await db.Book.groupBy("authorId").aggregate(
    { n: { count: true }, total: { sum: "price" }, mean: { avg: "year" } },
    { having: { n: { gt: 1 } }, orderBy: ["-total"] },
  );
  expectTypeOf(groups).toEqualTypeOf<{ authorId: number; n: number; total: string | null; mean: number | null }[]>();
  // @ts-expect-error text has no sum
  db.Book.aggregate({ total: { sum: "title" } });
});

test("writes demand the required fields", async () => {
  const author = await db.Author.create({ name: "A" });
  await db.Book.create({ title: "T", authorId: 1, tags: [1, { id: 2 }] });
  await db.Book.create({ title: "T", author });
  await db.Author.related(author, "books").create({ title: "T" });
  await db.Book.related(1, "tags").add([1]);
  await db.Book.filter({ id: 1 }).update({ stock: { decrement: 1 }, price: { multiply: "1.1" }, author });
  await db.Book.bulkUpdate([{ id: 1, title: "T" }], ["title"]);
  expectTypeOf((await db.Tag.getOrCreate({ label: "a" })).row).toEqualTypeOf<TagRow>();
  // @ts-expect-error no title
  db.Book.create({ authorId: 1 });
  // @ts-expect-error no author
  db.Book.create({ title: "T" });
  // @ts-expect-error a key of the wrong type
  db.Book.create({ title: "T", authorId: "1" });
  // @ts-expect-error misspelt field
  db.Book.create({ title: "T", authorId: 1, yaer: 1 });
  // @ts-expect-error a decimal is a string
  db.Book.create({ title: "T", authorId: 1, price: 9.9 });
  // @ts-expect-error not nullable
  db.Book.update({ title: null });
  // @ts-expect-error text has no arithmetic
  db.Book.update({ title: { increment: 1 } });
  // @ts-expect-error a reverse foreign key has no links
  db.Author.related(author, "books").add([1]);
  expectTypeOf({ title: "T", authorId: 1 }).toExtend<NewRow<typeof db.Book>>();
  expectTypeOf<keyof Changes<typeof db.Tag>>().toEqualTypeOf<"id" | "label" | "books">();
  expectTypeOf({ year: { gt: 1 } }).toExtend<FilterOf<typeof db.Book>>();
});

test("abstract models, virtual fields, nested rows and through models are typed", async () => {
  const Stamped = model("Stamped", { at: fields.dateTime({ autoNow: true }) }, { abstract: true });
  const Address = model("Address", { city: fields.text() }, { abstract: true });
  const Person = model(
    "Person",
    {
      name: fields.text(),
      home: Address,
      loud: fields.computed({ get: (row: { name: string }) => row.name, set: (name) => ({ name }) }),
      size: fields.computed({ get: (row: { name: string }) => row.name.length }),
      note: fields.exclude<string>(),
      posts: fields.refForeignKey(modelRef("postSet"), { null: true }),
      teams: fields.manyToMany("Team", { through: "Seat", embedThrough: "seat" }),
    },
    { extends: [Stamped], hooks: { afterSave: (row) => expectTypeOf(row.at).toEqualTypeOf<Date>() } },
  );
  const Post = model("Post", { title: fields.text(), by: fields.foreignKey(Person) });
  const Seat = model("Seat", {
    person: fields.foreignKey(Person),
    team: fields.foreignKey("Team"),
    role: fields.text(),
  });
  const own = createRegistry({ database: "", models: { Person, Post, Seat, Team: model("Team", {}) } });
  const person = await own.Person.create({ loud: "A", home: { city: "B" }, note: "C", posts: [{ title: "D" }] });
  expectTypeOf(person).toEqualTypeOf<{
    id: number;
    at: Date;
    name: string;
    home: { city: string };
    homeCity: string;
    loud: string;
    size: number;
  }>();
  const teams = own.Person.related(person, "teams");
  await teams.add([1], { role: "x" });
  expectTypeOf((await teams.filter({ seat: { role: "x" } }).get()).seat.role).toEqualTypeOf<string>();
  own.Person.filter({ home: { city: { startsWith: "B" } } });
  // @ts-expect-error a nested row needs its title
  own.Person.create({ posts: [{}] });
  // @ts-expect-error no setter
  own.Person.update({ size: 1 });
});

test("schemas fit the queries that they serve", async () => {
  const { create, update, read } = schemaOf(Book);
  await db.Book.create(v.parse(create, {}));
  await db.Book.update(v.parse(v.omit(update, ["stock"]), {}));
  expectTypeOf<v.InferOutput<typeof read>>().toEqualTypeOf<BookRow>();
  expectTypeOf(schemaOf(db.Author).read.entries).not.toHaveProperty("password");
});

test("kysely knows the tables, and any registry serves loose code", async () => {
  const rows = await db.kysely.selectFrom("books").select(["author_id", "year"]).execute();
  expectTypeOf(rows).toEqualTypeOf<{ author_id: number; year: number | null }[]>();
  await db.kysely.insertInto("tag").values({ label: "a" }).execute();
  // @ts-expect-error unknown table
  db.kysely.selectFrom("book");
  expectTypeOf(db).toExtend<AnyRegistry>();
  atomic(db);
});

test("a filter takes a row for a relation, and a plain value for JSON that is no object", async () => {
  const Owner = model("Owner", { settings: fields.json() });
  const Pet = model("Pet", { owner: fields.foreignKey(Owner) });
  const pets = createRegistry({ database: "sqlite::memory:", models: { Owner, Pet } });
  pets.Pet.filter({ owner: await pets.Owner.get(1) });
  pets.Owner.filter({ or: [{ settings: "dark" }, { settings: [1] }, { settings: { exact: { theme: "dark" } } }] });
  // @ts-expect-error an object is read as operators
  pets.Owner.filter({ settings: { theme: "dark" } });
  // @ts-expect-error a misspelt field
  pets.Pet.filter({ owner: { id: 1, setings: "dark" } });
});
