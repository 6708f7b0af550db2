import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { abort } from "@iolite/core";
import { fields, model, modelRef } from "@iolite/orm";
import { withOrmSettings } from "@iolite/orm-settings";
import { verifyPassword } from "@iolite/security";
import { describeDatabases } from "@iolite/test-servers";
import { describe, expect, onTestFinished, test } from "vitest";
import { addBook, openAdmin } from "../../test/harness.ts";
import { library } from "../../test/library.ts";
import { awkward, specimens } from "../../test/specimen.ts";

const PNG = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");
const withModels = (models, options) => openAdmin({ registry: { ...library, ...models }, ...options });

describeDatabases("a form", ({ createDatabase }) => {
  test("writes every kind of field, and later only what was edited", async () => {
    const { db, root, statements } = await openAdmin({
      registry: specimens,
      url: await createDatabase(),
      timeZone: "Asia/Kolkata",
    });
    const added = await root.submit("/admin/specimen/new", {
      ...{ name: "01", small: "-3", whole: " 7 ", big: "9007199254740993", ratio: "1e-7", price: ".5", flag: "true" },
      ...{ maybe: "false", body: "a\r\nb", email: "a@example.com", site: "https://example.com" },
      ...{ token: awkward.token.toUpperCase(), address: "10.0.0.1", size: "0", colour: "red", day: "2026-02-28" },
      ...{ hour: "09:30", moment: "2026-01-01T05:30", span: "1h 30m", bytes: new File(["hi"], "x"), data: '{"a":[1]}' },
      ...{ numbers: '[1, "9007199254740993"]', plain: "as is", homeCity: "Oslo" },
    });
    expect(added.errors).toEqual({});
    const row = await db.Specimen.get();
    expect(row).toMatchObject({
      ...{ name: "01", small: -3, whole: 7, big: 9007199254740993n, ratio: 1e-7, price: "0.5000", flag: true },
      ...{ maybe: false, body: "a\nb", either: null, token: awkward.token, size: 0, colour: "red", day: "2026-02-28" },
      ...{ hour: "09:30:00", moment: new Date("2026-01-01T00:00Z"), span: 5400, bytes: new Uint8Array([104, 105]) },
      ...{ data: { a: [1] }, numbers: [1n, 9007199254740993n], paper: null, plain: "as is", homeCity: "Oslo" },
    });

    const before = await db.Specimen.create(awkward);
    const page = await root.open(`/admin/specimen/${before.id}/edit`);
    expect(page.html).not.toContain(awkward.pin);
    expect(page.text).toContain("Shout 0!");
    statements.length = 0;
    expect((await page.submit()).text).toContain("had no changes");
    await page.submit({ small: "1" });
    const updates = statements.filter((sql) => sql.startsWith("update"));
    expect(updates.map((sql) => sql.match(/\w+(?=["`] = )/g))).toEqual([["small", "saved_at", "id"]]);
    expect((await root.open("/admin/specimen?q=LINES&sort=-big&is.flag=false&from.moment=2026-11-01")).rows).toEqual([
      "two lines",
    ]);
    expect((await root.submit(`/admin/specimen/${before.id}/delete`)).rows).toEqual(["01"]);
  });
});

describe("a form with errors", () => {
  test("shows them all beside their fields, and keeps what was typed", async () => {
    const { db, root } = await openAdmin();
    await db.Tag.create({ name: "Gothic" });
    const typed = {
      title: '"><b>'.repeat(50),
      price: "1,5",
      published: "2026-02-30",
      summary: "\nkept",
      status: "print",
      tags: "1",
    };
    const page = await root.submit("/admin/book/new", { ...typed, inStock: [], cover: new File([PNG], "front.png") });
    expect(page.status).toBe(422);
    expect(page.errors).toEqual({
      title: "Expected at most 200 characters.",
      author: "Required.",
      price: "Expected a number, such as 9.90.",
      published: "Expected a date, as YYYY-MM-DD.",
      cover: expect.stringContaining("Choose “front.png” again"),
    });
    expect(Object.fromEntries(page.form)).toMatchObject({ ...typed, summary: "\r\nkept" });
    expect([page.form.has("inStock"), page.html.includes("<b>")]).toEqual([false, false]);
  });

  test("names the field that the model or the database refused, and saves once it is mended", async () => {
    const { db, root } = await openAdmin();
    await addBook(db);
    let page = await root.submit("/admin/book/new", { title: "Frankenstein", author: "99", price: "-1" });
    expect(page.errors).toEqual({ author: "No such row.", price: "Expected at least 0." });
    page = await page.submit({ author: "1", price: "1" });
    expect(page.errors).toEqual({ title: "Another book has this title." });
    page = await page.submit({ title: "Mathilda", tags: "5" });
    expect(Object.keys(page.errors)).toEqual(["tags"]);
    expect((await page.submit({ tags: [] })).rows).toEqual(["Mathilda", "Frankenstein"]);
  });

  test("shows a hook's refusal, and lets a hook fill a required field", async () => {
    const { db, root } = await openAdmin();
    db.Tag.addHooks({
      beforeSave: (values) => {
        values.name = values.name === "no" ? abort(409, "Not this one.") : "filled";
      },
    });
    expect((await root.submit("/admin/tag/new", { name: "no" })).text).toContain("Nothing was saved. Not this one.");
    expect((await root.submit("/admin/tag/new", {})).rows).toEqual(["filled"]);
  });
});

test("two people who edit one row keep each other's changes, and are told when they meet in a field", async () => {
  const { db, root } = await openAdmin();
  await addBook(db);
  const [first, second] = [await root.open("/admin/book/1/edit"), await root.open("/admin/book/1/edit")];
  await first.submit({ price: "5", inStock: [], title: "Theirs" });
  const clash = await second.submit({ summary: "Mine", title: "Mine" });
  expect(clash.errors).toEqual({ title: "Someone else has changed this to “Theirs”. Save again to replace that." });
  await clash.submit();
  expect(await db.Book.get()).toMatchObject({ title: "Mine", summary: "Mine", price: "5.00", inStock: false });
});

test("an empty box is null, blank, a default or an error, as the field says", async () => {
  const Note = model("Note", {
    nullable: fields.text({ null: true }),
    blank: fields.text({ blank: true, default: "prefilled" }),
    both: fields.text({ null: true, blank: true }),
    made: fields.integer({ default: () => 7 }),
    given: fields.boolean({ serverDefault: true }),
  });
  const { db, root } = await withModels({ Note });
  await root.submit("/admin/note/new", { blank: "" });
  expect(await db.Note.get()).toEqual({ id: 1, nullable: null, blank: "", both: null, made: 7, given: true });
  for (const [changes, both] of [
    [{ both: "text" }, "text"],
    [{ both: "" }, ""],
    [{ "_null.both": "on" }, null],
  ]) {
    await root.submit("/admin/note/1/edit", changes);
    expect((await db.Note.get()).both).toBe(both);
  }
  expect((await root.submit("/admin/note/1/edit", { made: "" })).errors).toEqual({ made: "Required." });
});

test("a password is stored as a hash, and is removed only when that is asked for", async () => {
  const { db, root } = await openAdmin({ registry: specimens });
  await db.Specimen.create(awkward);
  await root.submit("/admin/specimen/1/edit", { pin: "1234" });
  expect(await verifyPassword("1234", (await db.Specimen.get()).pin)).toBe(true);
  await root.submit("/admin/specimen/1/edit", { "_clear.pin": "on" });
  expect((await db.Specimen.get()).pin).toBeNull();
});

test("a time that the zone's clocks skip is refused", async () => {
  const { db, root } = await openAdmin({ registry: specimens, timeZone: "America/New_York" });
  await db.Specimen.create(awkward);
  const page = await root.submit("/admin/specimen/1/edit", { moment: "2026-03-08T02:30", pin: "123" });
  expect(page.errors).toEqual({
    moment: "The clocks in America/New_York skip this time.",
    pin: "Expected at least 4 characters.",
  });
  expect(page.form.get("pin")).toBe("");
});

test("an upload is kept until it is replaced or removed, and is sent only as a download", async () => {
  const mediaRoot = await mkdtemp(join(tmpdir(), "admin-"));
  onTestFinished(() => rm(mediaRoot, { recursive: true }));
  await withOrmSettings({ mediaRoot }, async () => {
    const { db, root } = await openAdmin();
    await addBook(db);
    const edit = async (changes) => [
      (await root.submit("/admin/book/1/edit", changes)).errors,
      (await db.Book.get()).cover,
    ];
    expect(await edit({ cover: new File([PNG], "履歴書.png") })).toEqual([{}, "covers/履歴書.png"]);
    expect(await edit({ title: "Mathilda", cover: "someone/else.png" })).toEqual([{}, "covers/履歴書.png"]);
    expect(await edit({ cover: new File(["<svg/>"], "x.png") })).toEqual([
      { cover: expect.stringContaining("image") },
      "covers/履歴書.png",
    ]);
    const file = await (await root.open("/admin/book/1/edit")).follow("covers/履歴書.png");
    expect(file.html).toContain("PNG");
    expect(file.headers.get("content-disposition")).toBe(
      `attachment; filename*=UTF-8''${encodeURIComponent("履歴書.png")}`,
    );
    expect((await root.open("/admin/book/1/file?field=title")).status).toBe(404);
    expect(await edit({ "_clear.cover": "on" })).toEqual([{}, null]);
    expect(await readdir(join(mediaRoot, "covers"))).toEqual(["履歴書.png"]);
  });
});

describe("keys and relations", () => {
  test("a row with a composite key of any characters is added, edited and deleted", async () => {
    const Word = model(
      "Word",
      { text: fields.char({ maxLength: 20 }), day: fields.date(), uses: fields.integer() },
      { primaryKey: ["text", "day"] },
    );
    const { db, root } = await withModels({ Word });
    for (const text of ["..", "new", "a/b,c%2F~?#é"]) {
      const page = await root.submit("/admin/word/new", { text, day: "2026-01-01", uses: "1", _then: "stay" });
      await page.submit({ uses: "2", text: "ignored" });
      expect(await db.Word.get()).toEqual({ text, day: "2026-01-01", uses: 2 });
      const twin = await root.submit("/admin/word/new", { text, day: "2026-01-01", uses: "1" });
      expect(twin.errors.day).toBe("Another word has this text and day.");
      await (await page.follow("Delete")).submit();
    }
    expect(await db.Word.count()).toBe(0);
  });

  test("a key that cannot be one is a 404", async () => {
    const { root } = await openAdmin();
    for (const key of ["x", "1,2", "~ff", "9007199254740993", "~00"])
      expect((await root.open(`/admin/user/${key}/edit`)).status).toBe(404);
  });

  test("a table with no key is listed and added to", async () => {
    const { root } = await withModels({ Line: model("Line", { text: fields.text() }, { primaryKey: [] }) });
    const page = await root.submit("/admin/line/new", { text: "first" });
    expect([page.rows, page.link("first")]).toEqual([["first"], undefined]);
    expect((await root.open("/admin/line?q=FIR")).rows).toEqual(["first"]);
  });

  test("one to one, toField, no constraint and nested rows", async () => {
    const Card = model("Card", {
      holder: fields.oneToOne(library.Author),
      tag: fields.foreignKey(library.Tag, { toField: "name", noConstraint: true }),
      stamps: fields.refForeignKey(modelRef("stamps")),
    });
    const Stamp = model("Stamp", { card: fields.foreignKey(Card, { relatedName: "stamps" }) });
    const { db, root } = await withModels({ Card, Stamp });
    await Promise.all([db.Author.create({ name: "Ada" }), db.Tag.create({ name: "a b" })]);
    const form = await root.open("/admin/card/new");
    const tag = /<option value="([^"]*)">a b</.exec(form.html)[1];
    expect((await form.submit({ holder: "1", tag: "gone" })).errors).toEqual({ tag: "No such row." });
    await form.submit({ holder: "1", tag });
    expect((await form.submit({ holder: "1", tag })).errors).toEqual({ holder: "Another card has this holder." });
    await db.Tag.everyRow().delete();
    expect((await root.submit("/admin/card/1/edit")).text).toContain("had no changes");
    expect(await db.Card.get()).toEqual({ id: 1, holderId: 1, tagId: "a b" });
  });

  test("links that were not touched keep their order, also those past the form's limit", async () => {
    const { db, root } = await openAdmin();
    const tags = await db.Tag.bulkCreate(Array.from({ length: 200 }, (_, index) => ({ name: `tag-${index + 1}` })));
    const linked = tags
      .slice(0, 130)
      .map(({ id }) => id)
      .reverse();
    const book = await addBook(db, { tags: linked });
    const page = await root.submit("/admin/book/1/edit", { "_search.tags": "tag-7", _find: "" });
    await db.Book.related(book, "tags").add([199]);
    const ticked = page.form.getAll("tags");
    expect(ticked).toContain("7");
    await page.submit({ tags: [...ticked.filter((key) => key !== "7" && key !== "100"), "200"] });
    expect(await db.Book.related(book, "tags").pluck("id")).toEqual([
      ...linked.filter((id) => id !== 7 && id !== 100),
      199,
      200,
    ]);
  });

  test("a picker always offers the row that a search names in full", async () => {
    const { db, root } = await openAdmin();
    await db.Author.bulkCreate(["Ann", ...Array(60).fill("Anna 1")].map((name) => ({ name })));
    for (const text of ["ann", "1"]) {
      const { html } = JSON.parse((await root.open(`/admin/book/options?field=author&q=${text}`)).html);
      expect(html).toMatch(/^<option value="1">Ann<\/option><option value="\d+">Anna 1 \(\d+\)</);
    }
  });

  test("links that need values of their own are edited as their own model", async () => {
    const Shelf = model("Shelf", { tags: fields.manyToMany(library.Tag, { through: "Slot" }) });
    const Slot = model("Slot", {
      shelf: fields.foreignKey(Shelf),
      tag: fields.foreignKey(library.Tag),
      place: fields.integer(),
    });
    const { db, root } = await withModels({ Shelf, Slot });
    await db.Slot.create({ shelf: await db.Shelf.create({}), tag: await db.Tag.create({ name: "Gothic" }), place: 1 });
    const page = await root.open("/admin/shelf/1/edit");
    expect([page.text.includes("Tags Gothic"), page.form.has("tags")]).toEqual([true, false]);
    expect((await page.follow("Slots")).rows).toEqual(["1"]);
  });
});

describeDatabases(
  "a value that only the database can refuse",
  ({ createDatabase }) => {
    test("comes back in its form", async () => {
      const Part = model("Part", { code: fields.raw({ sql: "varchar(3)" }) });
      const { db, root } = await withModels({ Part }, { url: await createDatabase() });
      const page = await root.submit("/admin/part/new", { code: "too long" });
      expect([page.status, page.form.get("code"), await db.Part.count()]).toEqual([422, "too long", 0]);
      expect(page.text).toContain("The database refused a value");
    });
  },
  ["postgres", "mysql"],
);
