import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { withOrmSettings } from "@iolite/orm-settings";
import { expect, test } from "vitest";
import { createProject } from "../../test/migrations/project.ts";
import { fields, model } from "../index.ts";

const PNG = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");

const Paper = model("Paper", {
  title: fields.char({ maxLength: 10, unique: true }),
  scan: fields.file({ null: true, storage: "scans", uploadTo: "2026", maxLength: 30 }),
  cover: fields.image({ null: true }),
});

function withPapers(work) {
  const { root, registry } = createProject();
  const settings = { mediaRoot: join(root, "media"), storages: { scans: { location: join(root, "scans") } } };
  return withOrmSettings(settings, async () => {
    const db = registry(Paper);
    await db.createAll();
    await work(db, root);
  });
}

/** What a multipart form gives a handler. */
function upload(filename, content) {
  const blob = new Blob([content]);
  const readers = { stream: () => blob.stream(), bytes: () => blob.bytes(), text: () => blob.text(), saveTo() {} };
  return { filename, type: "", size: blob.size, headers: new Headers(), ...readers };
}

test("a file field stores an upload or a File, and keeps its name", () =>
  withPapers(async (db, root) => {
    expect((await db.Paper.create({ title: "a", scan: upload("résumé 履歴書.pdf", "one") })).scan).toBe(
      "2026/résumé 履歴書.pdf",
    );
    await db.Paper.filter({ title: "a" }).update({ scan: new File(["two"], `../${"x".repeat(50)}.pdf`) });
    const { scan } = await db.Paper.get({ title: "a" });
    expect(scan).toBe(`2026/${"x".repeat(21)}.pdf`);
    expect(readFileSync(join(root, "scans", scan), "utf8")).toBe("two");
  }));

test("an image is known by its content, and named for it", () =>
  withPapers(async (db) => {
    expect((await db.Paper.create({ title: "a", cover: upload("page.html", PNG) })).cover).toBe("page.png");
    await expect(db.Paper.create({ title: "b", cover: upload("a.png", "<svg/>") })).rejects.toMatchObject({
      errors: [{ loc: ["cover"], msg: expect.stringContaining("PNG, JPEG") }],
    });
  }));

test("a row that is refused leaves no file", () =>
  withPapers(async (db, root) => {
    await db.Paper.create({ title: "a", cover: upload("first.png", PNG) });
    for (const title of ["a", "far too long a title"]) {
      await expect(db.Paper.create({ title, cover: upload("second.png", PNG) })).rejects.toThrow();
    }
    expect(readdirSync(join(root, "media"))).toEqual(["first.png"]);
  }));
