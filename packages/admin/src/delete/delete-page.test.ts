import { abort } from "@iolite/core";
import { fields, model } from "@iolite/orm";
import { denyAll } from "@iolite/permissions";
import { expect, test } from "vitest";
import { addBook, openAdmin } from "../../test/harness.ts";
import { library } from "../../test/library.ts";

const keptReviews = { models: { Review: { permissions: { delete: denyAll } } } };
const addBooks = (db, count) =>
  db.Book.bulkCreate(
    Array.from({ length: count }, (_, index) => ({ title: `Book ${index}`, price: "1", authorId: 1 })),
  );

test("the page shows what will cascade and what will be emptied, and only a POST deletes", async () => {
  const { db, root } = await openAdmin();
  const book = await addBook(db, { tags: [await db.Tag.create({ name: "Gothic" })] });
  await db.Review.create({ book, subject: "Unsettling" });
  await db.Author.create({ name: "Pupil", mentorId: 1 });
  const page = await root.open("/admin/author/1/delete");
  expect(page.text).toContain("deleted too 1 book Frankenstein 1 review Unsettling 1 link in book tags");
  expect(page.text).toContain("reference emptied 1 author by mentor Pupil");
  expect(await db.Author.count()).toBe(2);
  expect((await page.submit()).text).toContain("“Mary Shelley” was deleted.");
  expect([await db.Book.count(), await db.Tag.count()]).toEqual([0, 1]);
  expect((await page.submit()).status).toBe(404);
});

test("a restriction, however deep, is named and holds", async () => {
  const { db, root } = await openAdmin();
  await db.Loan.create({ book: await addBook(db), due: "2026-01-01" });
  const page = await root.submit("/admin/author/1/delete");
  expect([page.status, page.main.includes("<button")]).toEqual([409, false]);
  expect(page.text).toContain("These still refer to it 1 loan by book Loan 1");
});

test("a cascade needs the right to delete what it takes", async () => {
  const { db, root } = await openAdmin(keptReviews);
  await db.Review.create({ book: await addBook(db), subject: "Kept" });
  await addBook(db, { title: "Unreviewed" });
  expect((await root.submit("/admin/author/1/delete")).status).toBe(403);
  await root.submit("/admin/author/2/delete");
  expect(await db.Book.pluck("title")).toEqual(["Frankenstein"]);
});

test("that holds for rows past those that are followed, as does a restriction", async () => {
  for (const [options, status] of [
    [keptReviews, 403],
    [{}, 409],
  ]) {
    const { db, root } = await openAdmin(options);
    await db.Author.create({ name: "Prolific" });
    const book = (await addBooks(db, 1100)).at(-1);
    await Promise.all([db.Review.create({ book, subject: "Kept" }), db.Loan.create({ book, due: "2026-01-01" })]);
    const page = await root.submit("/admin/author/1/delete");
    expect([page.status, await db.Book.count()]).toEqual([status, 1100]);
    expect(page.text).toContain("1,000+ books");
  }
});

test("a ring is followed once, and a long chain only so far", async () => {
  const Link = model("Link", { next: fields.foreignKey("self", { null: true, onDelete: "cascade" }) });
  const { db, root, statements } = await openAdmin({ registry: { ...library, Link } });
  await db.Link.bulkCreate(Array.from({ length: 300 }, (_, index) => ({ nextId: index % 297 || null })));
  await db.Link.filter({ id: 298 }).update({ nextId: 298 });
  expect((await root.open("/admin/link/298/delete")).text).toContain("Nothing else refers to it.");
  statements.length = 0;
  expect((await root.open("/admin/link/3/delete")).text).toContain("more may go than is shown: links");
  expect(statements.length).toBeLessThan(110);
});

test("a hook's refusal is shown", async () => {
  const { db, root } = await openAdmin();
  await addBook(db);
  db.Book.addHooks({ beforeDelete: () => abort(409, "It is on display.") });
  expect((await root.submit("/admin/book/1/delete")).text).toContain("It is on display.");
});
