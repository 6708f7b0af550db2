import { sql } from "@iolite/orm";
import { describeDatabases } from "@iolite/test-servers";
import { expect, test } from "vitest";
import { addBook, openAdmin } from "../../test/harness.ts";

async function shelf(options) {
  const opened = await openAdmin(options);
  const { db } = opened;
  const { authorId } = await addBook(db, {
    title: "The Last Man",
    price: "10",
    published: "1826-01-23",
    createdAt: new Date("2026-03-01T23:30Z"),
  });
  await addBook(db, { title: "Frankenstein", authorId, status: "print", createdAt: new Date("2026-03-01T12:00Z") });
  await addBook(db, { title: "50%_off <i>", price: "100", inStock: false, createdAt: new Date("2026-04-01T00:00Z") });
  return opened;
}

test("search, filters and sorting narrow and order a list", async () => {
  const { root } = await shelf({ timeZone: "Europe/Paris" });
  const [man, monster, sale] = ["The Last Man", "Frankenstein", "50%_off <i>"];
  for (const [query, rows] of Object.entries({
    "": [sale, monster, man],
    "q=man+THE": [man],
    "q=%25_": [sale],
    "q=2": [monster],
    "q=%00zzz": [],
    "sort=price": [monster, man, sale],
    "sort=-title": [man, monster, sale],
    "sort=nonsense&page=-1": [sale, monster, man],
    "is.status=print": [monster],
    "is.inStock=false": [sale],
    "is.author=1&is.status=draft": [man],
    "from.published=1826-01-23&to.published=1826-01-23": [man],
    "from.createdAt=2026-03-02&to.createdAt=2026-03-02": [man],
    "from.createdAt=0001-01-01&to.createdAt=9999-12-31": [sale, monster, man],
  })) {
    const page = await root.open(`/admin/book?${query}`);
    expect([query, page.status, page.rows]).toEqual([query, 200, rows]);
    expect(page.html).not.toContain("<i>");
  }
  for (const query of ["is.author=x", "is.inStock=maybe", "from.published=03/04/2026"]) {
    expect((await root.open(`/admin/book?${query}`)).status).toBe(400);
  }
});

test("paging keeps the search and the order, and saving leads back to the same page", async () => {
  const { root } = await shelf({ pageSize: 1 });
  const second = await (await root.open("/admin/book?q=an&sort=title")).follow("Next");
  expect([second.rows, second.link("Next")]).toEqual([["The Last Man"], undefined]);
  expect(second.text).toContain("2–2 of 2");
  expect((await (await second.follow("The Last Man")).submit({ price: "1" })).path).toBe(second.path);
  expect((await root.open("/admin/book?page=9")).text).toContain("Past the end");
});

test("a hash cannot be probed by searching, filtering or sorting", async () => {
  const { root, statements } = await openAdmin();
  statements.length = 0;
  await root.open("/admin/user?q=%242&is.password=x&sort=password");
  expect(statements.slice(1).join()).not.toMatch(/"password"/);
});

test("a model's options shape its list", async () => {
  const Book = {
    plural: "Stock",
    list: ["price", "author"],
    search: ["summary"],
    filters: ["inStock"],
    ordering: ["-price"],
  };
  const { root } = await shelf({ models: { Book: { ...Book, singular: "Item" }, Author: { label: "id" } } });
  const page = await root.open("/admin/book?is.status=print");
  expect(page.rows).toEqual(["100.00", "10.00", "9.90"]);
  expect(page.text).toMatch(/^Stock Add item .* In stock .* Price Author 100.00 2 /);
  expect((await root.open("/admin/book?q=Man")).rows).toEqual([]);
});

describeDatabases("a large table", ({ createDatabase }) => {
  test("is never read, counted or offered whole", async () => {
    const { db, root, statements } = await openAdmin({ url: await createDatabase() });
    await db.Author.bulkCreate(
      Array.from({ length: 150 }, (_, index) => ({ name: index === 0 ? "Mary Shelley" : `Writer ${index}` })),
    );
    await sql`insert into author (name) select 'Filler' from author a, author b`.execute(db.kysely);
    await db.Author.create({ name: "Percy Shelley" });
    await db.Book.bulkCreate(
      Array.from({ length: 60 }, (_, index) => ({ title: `Book ${index}`, price: "1", authorId: index + 1 })),
    );

    for (const path of [
      "",
      "/author",
      "/author?page=3&sort=name",
      "/book",
      "/book/1/edit",
      "/book/new",
      "/book/options?field=author&q=filler",
      "/author?q=filler",
      "/author/1/delete",
    ]) {
      statements.length = 0;
      const page = await root.open(`/admin${path}`);
      expect([path, page.status]).toEqual([path, 200]);
      expect(page.html.split("<option").length).toBeLessThan(70);
      expect(statements.length).toBeLessThan(14);
      // A statement has a limit, or asks for rows by their keys.
      expect(statements.filter((each) => !/ limit \d|where \W\w+\W\.\Wid\W (?:=|in)/.test(each))).toEqual([]);
    }
    expect((await root.open("/admin/author")).text).toContain("1–50 of 10,000+");

    const partial = await root.open("/admin/author?q=shelley");
    expect(partial.rows).toEqual(["Percy Shelley"]);
    expect((await partial.follow("Search every row")).rows).toEqual(["Percy Shelley", "Mary Shelley"]);
    expect((await root.open("/admin/author?q=mary+sh")).rows).toEqual(["Mary Shelley"]);
    expect((await root.open("/admin/author?q=1")).rows).toEqual(["Mary Shelley"]);
  });
});
