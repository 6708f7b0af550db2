import { withOrmSettings } from "@iolite/orm-settings";
import { describeDatabases } from "@iolite/test-servers";
import { beforeAll, expect, test } from "vitest";
import { InvalidRow, MultipleRows, RowNotFound, sql } from "../src/index.ts";
import { library } from "./library.ts";
import { failure, stock, useRegistry } from "./registries.ts";

describeDatabases("queries", ({ createDatabase }) => {
  const { db, statements } = useRegistry(createDatabase, library, { keepRows: true });
  const titles = (query) => query.orderBy("id").pluck("title");
  const names = (query) => query.orderBy("id").pluck("name");
  let rows;
  beforeAll(async () => {
    rows = await stock(db);
  });

  test("a query is immutable, and runs nothing until asked", async () => {
    const cheap = db.Book.filter({ price: { lt: "20" } });
    const byUrsula = cheap.filter({ author: { name: { icontains: "le guin" } } }).with({ author: true });
    expect(statements).toEqual([]);
    expect(await byUrsula.orderBy("-price").limit(10).all()).toEqual([
      { ...rows.dispossessed, author: rows.ursula },
      { ...rows.earthsea, author: rows.ursula },
    ]);
    expect(await cheap.count()).toBe(3);
    expect(() => JSON.stringify(cheap)).toThrow("is not its rows");
  });

  test("null matches nulls, and exclude keeps them", async () => {
    expect(await names(db.Author.filter({ born: null }))).toEqual(["Anonymous"]);
    expect(await names(db.Author.exclude({ born: "1929-10-21" }))).toEqual(["Octavia Butler", "Anonymous"]);
    expect(await db.Author.exclude({}).count()).toBe(3);
  });

  test("an empty list matches nothing, and a list of 100,000 the right rows", async () => {
    expect(await db.Book.filter({ id: { in: [] } }).all()).toEqual([]);
    const many = Array.from({ length: 100_000 }, (_, index) => index + 1970);
    expect(await titles(db.Book.filter({ year: { in: many } }))).toEqual(["The Dispossessed", "Kindred"]);
    expect(await titles(db.Book.filter({ title: { in: [...many.map(String), "Dawn", "kindred"] } }))).toEqual(["Dawn"]);
    expect(await titles(db.Book.filter({ or: many.slice(0, 2000).map((year) => ({ year })) }))).toHaveLength(2);
  });

  test("filters reach through relations both ways, and repeat no row", async () => {
    expect(await names(db.Author.filter({ books: { tags: { label: { in: ["classic", "space"] } } } }))).toHaveLength(2);
    expect(await titles(db.Book.filter({ author: { mentor: { publisher: { name: "Ace" } } } }))).toEqual([
      "Kindred",
      "Dawn",
    ]);
    expect(await names(db.Author.filter({ books: null }))).toEqual(["Anonymous"]);
    expect(await titles(db.Book.filter({ tags: { isEmpty: true } }))).toEqual(["Dawn"]);
    expect(await names(db.Author.filter({ pupils: {} }))).toEqual(["Ursula K. Le Guin"]);
    expect(await titles(db.Book.filter({ author: rows.octavia }))).toEqual(["Kindred", "Dawn"]);
    expect(await titles(db.Book.filter({ tags: { in: [rows.space.id] } }))).toEqual(["The Dispossessed"]);
  });

  test("conditions in one object are about one related row, and in two about any", async () => {
    expect(await db.Author.filter({ books: { year: 1968, price: "10" } }).count()).toBe(0);
    expect(
      await db.Author.filter({ books: { year: 1968 } })
        .filter({ books: { price: "10" } })
        .count(),
    ).toBe(1);
  });

  test("the settings choose a relation's lookup field, and add operators", async () => {
    expect(await db.Book.filter({ author: rows.ursula.id }).count()).toBe(2);
    const filterOperators = { longerThan: (column, length) => sql`length(${column}) > ${length}` };
    await withOrmSettings({ defaultRelatedLookupField: "label", filterOperators }, async () => {
      expect(await titles(db.Book.filter({ tags: "space" }))).toEqual(["The Dispossessed"]);
      expect(await db.Book.filter({ author: rows.ursula.id }).count()).toBe(2);
      expect(await titles(db.Book.exclude({ title: { longerThan: 7 } }))).toEqual(["Kindred", "Dawn"]);
    });
    expect(() => db.Book.filter({ title: { longerThan: 7 } })).toThrow('has no operator "longerThan"');
  });

  test("no name from a caller reaches SQL", async () => {
    for (const name of ["titel", 'id" or 1=1 --', "__proto__", "constructor"]) {
      const attempts = [
        () => db.Book.filter({ [name]: 1 }),
        () => db.Book.filter({ author: { [name]: 1 } }),
        () => db.Book.orderBy(name),
        () => db.Book.only(name),
        () => db.Book.with({ [name]: true }),
        () => db.Book.withCount({ [name]: true }),
        () => db.Book.scope(name),
        () => db.Book.pluck(name),
        () => db.Book.groupBy(name).aggregate({ n: { count: true } }),
        () => db.Book.aggregate({ n: { max: name } }),
        () => db.Book.create({ [name]: 1 }),
        () => db.Book.filter({ id: 1 }).update({ [name]: 1 }),
      ];
      for (const attempt of attempts) await expect(async () => attempt()).rejects.toThrow("IOLITE_ORM_FIELD_UNKNOWN");
      expect(() => db.Book.filter({ id: { [name]: 1 } })).toThrow("IOLITE_ORM_FILTER_INVALID");
      expect(() => db.Book.limit(name)).toThrow("IOLITE_ORM_ARGUMENT_INVALID");
    }
    expect(statements).toEqual([]);
    expect(await db.Book.aggregate({ 'a" --': { count: true } })).toEqual({ 'a" --': 4 });
  });

  test("a value of the wrong type is the program's mistake, and a malformed one a 422", async () => {
    for (const filter of [{ year: "1968" }, { title: 0 }, { title: ["a"] }, { year: { gt: null } }, { year: {} }]) {
      expect(() => db.Book.filter(filter)).toThrow("IOLITE_ORM_FILTER_INVALID");
    }
    expect(() => db.Author.filter({ born: "yesterday" })).toThrow(InvalidRow);
    await expect(db.Book.get(undefined)).rejects.toThrow("undefined");
    expect(await db.Book.filter({ year: 2 ** 40 }).exists()).toBe(false);
  });

  test("get wants exactly one row", async () => {
    expect(await db.Book.get({ title: "Dawn" })).toEqual(rows.dawn);
    expect(await db.Book.getOrNull(0)).toBeNull();
    expect(await failure(db.Book.get(0))).toMatchObject({ constructor: RowNotFound, status: 404, model: "Book" });
    await expect(db.Book.getOrNull({ author: rows.ursula.id })).rejects.toThrow(MultipleRows);
  });

  test("nulls sort last, related fields sort too, and slices hold for every reader", async () => {
    expect(await db.Book.orderBy("year").pluck("year")).toEqual([1968, 1974, 1979, null]);
    expect(await db.Book.orderBy("-year").pluck("year")).toEqual([null, 1979, 1974, 1968]);
    expect(await db.Book.orderBy("-author.publisher.name", "price").limit(2).pluck("title")).toEqual([
      "Dawn",
      "Kindred",
    ]);
    expect([await db.Book.first(), await db.Book.last()]).toEqual([rows.earthsea, rows.dawn]);
    const middle = db.Book.orderBy("price").offset(1).limit(2);
    expect([await middle.first(), await middle.last(), await middle.count()]).toEqual([
      rows.earthsea,
      rows.dispossessed,
      2,
    ]);
    expect(await middle.aggregate({ sum: { sum: "price" } })).toEqual({ sum: "19.90" });
    expect([await db.Book.offset(4).exists(), await db.Book.limit(0).first()]).toEqual([false, null]);
    expect(() => db.Author.orderBy("books.year")).toThrow("has many values");
  });

  test("only, defer and distinct narrow what is read", async () => {
    expect(
      await db.Book.only("title")
        .with({ author: (query) => query.only("name") })
        .first(),
    ).toEqual({
      title: "Earthsea",
      author: { name: "Ursula K. Le Guin" },
    });
    expect(Object.keys(await db.Book.defer("price", "stock").first())).toEqual(["id", "title", "year", "authorId"]);
    const authors = db.Book.distinct("authorId");
    expect(await authors.orderBy("-authorId").all()).toEqual([
      { authorId: rows.octavia.id },
      { authorId: rows.ursula.id },
    ]);
    expect(await authors.count()).toBe(2);
    await expect(authors.orderBy("title").all()).rejects.toThrow("only by the fields that it reads");
  });

  test("with loads nested, filtered and sliced relations, in one statement each", async () => {
    const authors = await db.Author.only("name")
      .orderBy("id")
      .with({
        profile: true,
        mentor: { publisher: true },
        books: (books) =>
          books
            .filter({ price: { gt: "8" } })
            .orderBy("-price")
            .limit(1)
            .only("title")
            .with({ tags: true }),
      })
      .all();
    expect(authors).toEqual([
      {
        name: rows.ursula.name,
        profile: null,
        mentor: null,
        books: [{ title: "The Dispossessed", tags: [rows.classic, rows.space] }],
      },
      {
        name: rows.octavia.name,
        profile: null,
        mentor: { ...rows.ursula, publisher: rows.ace },
        books: [{ title: "Kindred", tags: [rows.classic] }],
      },
      { name: "Anonymous", profile: null, mentor: null, books: [] },
    ]);
    expect(statements).toHaveLength(6);
    const second = await db.Book.with({ tags: (tags) => tags.offset(1) })
      .orderBy("id")
      .all();
    expect(second.map(({ tags }) => tags)).toEqual([[rows.classic], [rows.space], [], []]);
  });

  test("the concurrency settings bound how many relations load side by side", async () => {
    const startedTogether = async (settings) => {
      const database = db.database();
      const { select } = database;
      let [running, most] = [0, 0];
      database.select = (statement) => {
        most = Math.max(most, ++running);
        return select.call(database, statement).finally(() => running--);
      };
      await withOrmSettings(settings, () => db.Author.with({ books: true, profile: true, pupils: true }).all());
      delete database.select;
      return most;
    };
    expect(await startedTogether({})).toBe(3);
    expect(await startedTogether({ ormConcurrencyLimit: 2 })).toBe(2);
    expect(await startedTogether({ ormConcurrencyEnabled: false })).toBe(1);
  });

  test("a password can be read, and stays out of JSON and spreads at any depth", async () => {
    const tags = await db.Tag.with({ books: { author: { mentor: true } } }).all();
    expect(tags.flatMap(({ books }) => books.map(({ author }) => author.password))).toContain("s3cret");
    expect(JSON.stringify([tags, rows.ursula, { ...rows.ursula }])).not.toMatch(/password|s3cret/);
  });

  test("relations are counted, filtered and ordered by in one statement", async () => {
    const counted = db.Tag.withCount({ books: { year: { lt: 1975 } } }).orderBy("-booksCount", "label");
    expect(await counted.only("label").all()).toEqual([
      { label: "classic", booksCount: 2 },
      { label: "fantasy", booksCount: 1 },
      { label: "space", booksCount: 1 },
    ]);
    expect(statements).toHaveLength(1);
  });

  test("aggregates give each field's own type, and null for no rows", async () => {
    const spec = {
      n: { count: true },
      years: { count: "year" },
      sum: { sum: "year" },
      mean: { avg: "price" },
      last: { max: "title" },
    };
    expect(await db.Book.aggregate({ ...spec, authors: { countDistinct: "authorId" } })).toEqual({
      ...{ n: 4, years: 3, sum: 5921, mean: 32.1, last: "The Dispossessed", authors: 2 },
    });
    expect(await db.Book.filter({ id: 0 }).aggregate(spec)).toEqual({
      n: 0,
      years: 0,
      sum: null,
      mean: null,
      last: null,
    });
    await expect(db.Book.aggregate({ x: { sum: "title" } })).rejects.toThrow("has no sum");
  });

  test("groups are filtered, ordered and sliced by their aggregates", async () => {
    const groups = (options) => db.Book.groupBy("authorId").aggregate({ total: { sum: "price" } }, options);
    const [ursula, octavia] = [
      { authorId: rows.ursula.id, total: "19.90" },
      { authorId: rows.octavia.id, total: "108.50" },
    ];
    expect(await groups()).toEqual([ursula, octavia]);
    expect(await groups({ orderBy: ["-total"], limit: 1 })).toEqual([octavia]);
    expect(await groups({ having: { total: { lt: "100" } } })).toEqual([ursula]);
  });

  test("pages tell their total, also past the end", async () => {
    expect(await db.Book.page({ page: 2, size: 3 })).toEqual({
      items: [rows.dawn],
      page: 2,
      size: 3,
      total: 4,
      pages: 2,
    });
    expect(await db.Book.page({ size: 2 })).toMatchObject({ total: 4, pages: 2 });
    expect(await db.Book.page({ page: 9 })).toMatchObject({ items: [], total: 4, pages: 1 });
  });

  test("a page number or size that is out of range is a 422", async () => {
    expect((await failure(db.Book.page({ page: 0 }))).fields).toEqual({ page: ["Expected a whole number from 1 up."] });
    await expect(db.Book.page({ size: 1.5 })).rejects.toThrow(InvalidRow);
    await expect(db.Book.cursorPage({ size: -1 })).rejects.toThrow(InvalidRow);
    await expect(db.Book.page({ page: "2" })).rejects.toThrow("IOLITE_ORM_ARGUMENT_INVALID");
  });

  test("a cursor from another list, or a damaged one, is a 422", async () => {
    const query = db.Book.orderBy("-year");
    const { next } = await query.cursorPage({ size: 2 });
    expect(await query.cursorPage({ after: next, size: 2 })).toEqual({
      items: [rows.dispossessed, rows.earthsea],
      next: null,
    });
    const [version, signature] = JSON.parse(Buffer.from(next, "base64url").toString());
    const retyped = Buffer.from(JSON.stringify([version, signature, "1 or 1", {}])).toString("base64url");
    for (const after of ["junk", next.slice(0, -4), retyped])
      await expect(query.cursorPage({ after })).rejects.toThrow(InvalidRow);
    await expect(db.Book.orderBy("year").cursorPage({ after: next })).rejects.toThrow(InvalidRow);
    await expect(db.Author.orderBy("password").cursorPage({ size: 1 })).rejects.toThrow("would show the password");
  });

  test("a cursor of format 1 still opens", async () => {
    const { items } = await db.Book.orderBy("-year").cursorPage({ after: "WzEsIkhObktmSiIsMTk3OSwxXQ" });
    expect(items.map(({ year }) => year)).toEqual([1974, 1968]);
  });

  test("iterate reads a batch at a time, and holds no connection between them", async () => {
    const seen = [];
    for await (const book of db.Book.orderBy("-price").offset(1).with({ author: true }).iterate({ batchSize: 2 })) {
      if (seen.length === 0) expect(statements).toHaveLength(2);
      seen.push([book.title, book.author.id === (await db.transaction(() => db.Book.get(book.id))).authorId]);
    }
    expect(seen).toEqual([
      ["The Dispossessed", true],
      ["Earthsea", true],
      ["Dawn", true],
    ]);
  });

  test("named scopes take arguments and chain", async () => {
    expect(await db.Book.scope("since", 1970).pluck("year")).toEqual([1979, 1974]);
    expect(await db.Book.scope("cheap").scope("since", 1900).pipe(titles)).toEqual(["Earthsea"]);
  });

  test("related gives a query on one row's relation", async () => {
    expect(await titles(db.Author.related(rows.ursula, "books"))).toEqual(["Earthsea", "The Dispossessed"]);
    expect(
      await db.Tag.related(rows.classic.id, "books")
        .filter({ year: { gt: 1970 } })
        .count(),
    ).toBe(2);
    expect(await db.Book.related(rows.dawn, "author").get()).toEqual(rows.octavia);
    expect(await db.Author.related(rows.anon, "mentor").getOrNull()).toBeNull();
  });
});
