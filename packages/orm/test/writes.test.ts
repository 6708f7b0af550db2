import { describeDatabases } from "@iolite/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { ForeignKeyViolation, MultipleRows, RowNotFound, UniqueViolation } from "../src/index.ts";
import { library } from "./library.ts";
import { failure, stock, useRegistry } from "./registries.ts";

const race = (count, run) => Promise.all(Array.from({ length: count }, (_, index) => run(index)));

describeDatabases("writes", ({ createDatabase }) => {
  const { db, statements } = useRegistry(createDatabase, library);

  test("a filter that says nothing never reaches a delete or an update", async () => {
    await stock(db);
    statements.length = 0;
    expect(() => db.Book.filter({ id: undefined }).delete()).toThrow("undefined in a filter");
    expect(() => db.Book.filter({ author: { id: { in: [undefined] } } })).toThrow("undefined in a filter");
    const unfiltered = [{}, { and: [] }, { or: [{}, { id: 1 }] }, { not: { id: { in: [] } } }].map((each) =>
      db.Book.filter(each),
    );
    for (const query of [db.Book, db.Book.exclude({}), db.Book.offset(1), ...unfiltered]) {
      await expect(query.delete()).rejects.toThrow("IOLITE_ORM_UNFILTERED");
      await expect(query.update({ year: 1 })).rejects.toThrow("IOLITE_ORM_UNFILTERED");
    }
    expect(statements).toEqual([]);
    expect(await db.Book.everyRow().update({ year: 1968 })).toBe(4);
    expect(await db.Book.everyRow().delete()).toBe(4);
  });

  test("updates and deletes follow relations and slices", async () => {
    const { ursula, classic } = await stock(db);
    expect(await db.Book.filter({ author: { name: ursula.name } }).update({ stock: 5, year: undefined })).toBe(2);
    expect(await db.Author.filter({ mentor: { name: ursula.name } }).update({ name: "Pupil" })).toBe(1);
    expect(await db.Tag.related(classic, "books").filter({ stock: 0 }).update({ stock: 1 })).toBe(1);
    expect(await db.Book.orderBy("-stock", "year").limit(1).delete()).toBe(1);
    expect(await db.Book.only("stock", "year").orderBy("id").all()).toEqual([
      { stock: 5, year: 1974 },
      { stock: 1, year: 1979 },
      { stock: 0, year: null },
    ]);
  });

  test("updateOne gives the row, and changes nothing unless there is exactly one", async () => {
    const { dawn, ursula } = await stock(db);
    const updated = await db.Book.filter({ title: "Dawn" })
      .with({ author: true })
      .updateOne({ title: "Dusk", author: ursula });
    expect(updated).toEqual({ ...dawn, title: "Dusk", authorId: ursula.id, author: ursula });
    await expect(db.Book.filter({ id: 0 }).updateOne({ year: 1 })).rejects.toThrow(RowNotFound);
    await expect(db.Book.updateOne({ year: 1 })).rejects.toThrow(MultipleRows);
    expect(await db.Book.filter({ year: 1 }).count()).toBe(0);
  });

  test("increments that race all count, and never cross a bound", async () => {
    const book = db.Book.filter({ id: (await stock(db)).earthsea.id });
    await race(20, () => book.update({ year: { increment: 1 }, price: { increment: "0.10" } }));
    await book.update({ stock: 5 });
    const sales = await race(8, () => book.update({ stock: { decrement: 1 } }).catch((error) => error.fields));
    expect(sales.filter((sale) => sale !== 1)).toEqual(Array(3).fill({ stock: ["Expected at least 0."] }));
    expect(await book.get()).toMatchObject({ year: 1988, price: "11.90", stock: 0 });
  });

  test("bulk writes keep their order across statements, and are all or nothing", async () => {
    const labels = Array.from({ length: 2500 }, (_, index) => ({ label: `t${index}` }));
    await expect(db.Tag.bulkCreate([...labels, labels[0]])).rejects.toThrow(UniqueViolation);
    expect(await db.Tag.count()).toBe(0);
    statements.length = 0;
    const tags = await db.Tag.bulkCreate(labels);
    expect(statements.length).toBeLessThanOrEqual(25);
    expect(await db.Tag.orderBy("id").all()).toEqual(tags);

    const renamed = tags.slice(0, 450).map((tag) => ({ ...tag, label: tag.label.toUpperCase() }));
    await expect(db.Tag.bulkUpdate([...renamed, { ...tags[450], label: "T0" }], ["label"])).rejects.toThrow(
      UniqueViolation,
    );
    expect(await db.Tag.filter({ label: { startsWith: "T" } }).count()).toBe(0);
    expect(await db.Tag.exclude({ label: "t0" }).bulkUpdate(renamed, ["label"])).toBe(449);
    expect(await db.Tag.limit(450).all()).toEqual([tags[0], ...renamed.slice(1)]);
    await expect(db.Tag.bulkUpdate([tags[0], tags[0]], ["label"])).rejects.toThrow("twice");
    expect([await db.Tag.bulkCreate([]), await db.Tag.bulkUpdate([], ["label"])]).toEqual([[], 0]);
  });

  test("rows too large for one packet together are split", async () => {
    const authors = await db.Author.bulkCreate(Array(10).fill({ name: "A" }));
    await db.Profile.bulkCreate(authors.map((author) => ({ author, bio: "x".repeat(1_800_000) })));
    expect(await db.Profile.count()).toBe(10);
  });

  test("numbering goes on after a key that a row brought", async () => {
    const { id } = await db.Publisher.create({ name: "first" });
    const rows = await db.Publisher.bulkCreate([{ id: id + 1, name: "own" }, { name: "next" }]);
    expect(rows.map((row) => row.id)).toEqual([id + 1, id + 2]);
  });

  test("a unique violation is one error that names the field", async () => {
    const { ursula, dawn } = await stock(db);
    await db.Profile.create({ author: ursula });
    const named = async (write) => {
      const error = await failure(write);
      expect(error).toMatchObject({ constructor: UniqueViolation, status: 409 });
      return `${error.model}.${error.fields}`;
    };
    expect(await named(db.Book.create({ title: "Dawn", author: ursula }))).toBe("Book.title");
    expect(await named(db.Book.filter({ id: dawn.id }).update({ title: "Kindred" }))).toBe("Book.title");
    expect(await named(db.Author.create({ id: ursula.id, name: "x" }))).toBe("Author.id");
    expect(await named(db.transaction(() => db.Profile.create({ author: ursula })))).toBe("Profile.authorId");
    expect(await db.Tag.bulkCreate([{ label: "SPACE" }, { label: "space " }])).toHaveLength(2);
  });

  test("a foreign key violation is one error that names the field, also behind a cascade", async () => {
    const { ursula, ace, earthsea } = await stock(db);
    await db.Review.create({ book: earthsea, stars: 5 });
    const named = async (write) => {
      const error = await failure(write);
      expect(error).toMatchObject({ constructor: ForeignKeyViolation, status: 409 });
      return `${error.model}.${error.field} ${error.reason}`;
    };
    expect(await named(db.Author.create({ name: "x", publisher: ace, mentorId: 0 }))).toBe("Author.mentorId missing");
    expect(await named(db.transaction(() => db.Book.create({ title: "x", authorId: 0 })))).toBe(
      "Book.authorId missing",
    );
    expect(await named(db.Author.filter({ id: ursula.id }).update({ publisherId: 0 }))).toBe(
      "Author.publisherId missing",
    );
    expect(await named(db.Publisher.filter({ id: ace.id }).delete())).toBe("Author.publisherId referenced");
    expect(await named(db.Publisher.filter({ id: ace.id }).update({ id: 0 }))).toBe("Author.publisherId referenced");
    expect(await named(db.Author.filter({ id: ursula.id }).delete())).toBe("Review.bookId referenced");
    expect(await named(db.Book.create({ title: "x", author: ursula, tags: [0] }))).toBe("Book.tags missing");
    expect(await db.Book.count()).toBe(4);
  });

  test("a delete cascades and sets null as declared", async () => {
    const { ursula, octavia } = await stock(db);
    expect(await db.Author.filter({ id: ursula.id }).delete()).toBe(1);
    expect(await db.Book.count()).toBe(2);
    expect(await db.query("BookTagsThrough").count()).toBe(1);
    expect((await db.Author.get(octavia.id)).mentorId).toBeNull();
  });

  test.each([
    ["a unique field", "Tag", "label"],
    ["a field with no constraint", "Author", "name"],
  ])("getOrCreate holds under a race on %s, in and out of transactions", async (_, model, field) => {
    const direct = await race(12, () => db[model].getOrCreate({ [field]: "a" }));
    const inside = await race(12, () => db.transaction(() => db[model].getOrCreate({ [field]: "b" })));
    for (const results of [direct, inside]) {
      expect(results.filter(({ created }) => created)).toHaveLength(1);
      expect(new Set(results.map(({ row }) => row.id)).size).toBe(1);
    }
    expect(await db[model].count()).toBe(2);
  });

  test("updateOrCreate holds under a race, in and out of transactions", async () => {
    const author = await db.Author.create({ name: "A" });
    const direct = await race(12, (year) => db.Book.updateOrCreate({ title: "a" }, { year, author }));
    const inside = await race(12, (year) =>
      db.transaction(() => db.Book.updateOrCreate({ title: "b" }, { year, author })),
    );
    for (const results of [direct, inside]) {
      expect(results.filter(({ created }) => created)).toHaveLength(1);
      expect(results.map(({ row }) => row.year)).toEqual([...Array(12).keys()]);
    }
    expect(await db.Book.count()).toBe(2);
  });

  test("getOrCreate leaves a found row alone, and reports a clash on another field", async () => {
    const { dawn, anon } = await stock(db);
    expect(await db.Book.getOrCreate({ title: "Dawn" }, { year: 1 })).toEqual({ row: dawn, created: false });
    await expect(db.Book.getOrCreate({ author: anon }, { title: "Dawn" })).rejects.toThrow(UniqueViolation);
    await expect(db.Book.getOrCreate({ title: undefined, year: 1968 })).rejects.toThrow("undefined");
  });

  test("hooks see and change values, get each row, and undo the write by throwing", async () => {
    const seen = [];
    const remove = db.Tag.addHooks({
      beforeSave(values, { creating }) {
        values.label = `${values.label}${creating ? "+" : "~"}`;
      },
      async afterSave({ label }, { created }) {
        seen.push(`${created ? "created" : "updated"} ${label}`);
        await db.Publisher.create({ name: label });
        if (label.startsWith("bad")) throw new Error("No.");
      },
      beforeDelete: async ({ id, label }) => seen.push(`deleting ${label} ${await db.Tag.filter({ id }).exists()}`),
      afterDelete: async ({ id, label }) => seen.push(`deleted ${label} ${await db.Tag.filter({ id }).exists()}`),
    });
    onTestFinished(remove);
    const [a, b] = await db.Tag.bulkCreate([{ label: "a" }, { label: "b" }]);
    await db.Tag.filter({ label: "a+" }).update({ label: "c" });
    await db.Tag.bulkUpdate([{ ...b, label: "d" }], ["label"]);
    await db.Tag.filter({ id: a.id }).delete();
    expect(seen).toEqual([
      "created a+",
      "created b+",
      "updated c~",
      "updated d~",
      "deleting c~ true",
      "deleted c~ false",
    ]);
    await expect(db.Tag.create({ label: "bad" })).rejects.toThrow("No.");
    expect([await db.Tag.count(), await db.Publisher.count()]).toEqual([1, 4]);
    remove();
    expect((await db.Tag.create({ label: "bad" })).label).toBe("bad");
  });

  test("links are added, removed and set, and keep the order given", async () => {
    const { dawn, fantasy, space, classic } = await stock(db);
    const tags = db.Book.related(dawn, "tags");
    await race(6, () => tags.add([space, fantasy.id, space]));
    expect(await tags.all()).toEqual([space, fantasy]);
    await tags.set([classic, space]);
    expect(await tags.all()).toEqual([classic, space]);
    await tags.remove([classic, fantasy]);
    const made = await tags.create({ label: "new" });
    expect(await tags.all()).toEqual([space, made]);
    await expect(tags.set([fantasy, 0])).rejects.toThrow(ForeignKeyViolation);
    expect(await tags.count()).toBe(2);
    expect(
      (
        await db.Book.filter({ id: dawn.id })
          .with({ tags: true })
          .updateOne({ tags: [made] })
      ).tags,
    ).toEqual([made]);
    await expect(tags.filter({ label: "other" }).clear()).rejects.toThrow("no filter");
    await tags.clear();
    expect([await tags.count(), await db.Tag.count(), await db.Tag.related(classic, "books").count()]).toEqual([
      0, 4, 3,
    ]);
  });

  test("a row created through a reverse relation belongs to its parent", async () => {
    const author = await db.Author.create({ name: "A" });
    expect(await db.Author.related(author, "books").create({ title: "T" })).toMatchObject({ authorId: author.id });
  });
});
