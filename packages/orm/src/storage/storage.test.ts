import {
  createReadStream,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { withOrmSettings } from "@iolite/orm-settings";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { temporaryFolder } from "../../test/migrations/project.ts";
import { assertStorageName, cleanFileName, fileSystemStorage, getStorage } from "./index.ts";

const read = async (storage, name) => new Response(await storage.open(name)).text();
const modeOf = (path) => statSync(path).mode & 0o777;
const create = (options) => fileSystemStorage({ location: join(temporaryFolder(), "media"), ...options });

test.each([
  ["text", () => "héllo"],
  ["bytes", () => Buffer.from("héllo")],
  ["a Blob", () => new Blob(["héllo"])],
  ["a stream", () => new Blob(["hé", "llo"]).stream()],
])("%s is saved, measured, opened and deleted", async (_, content) => {
  const storage = create();
  const name = await storage.save("notes/résumé #1.txt", content());
  expect([name, await storage.size(name), await read(storage, name)]).toEqual(["notes/résumé #1.txt", 6, "héllo"]);
  expect(storage.url(name)).toBe("/media/notes/r%C3%A9sum%C3%A9%20%231.txt");
  await storage.delete(name);
  await storage.delete(name);
  for (const absent of [name, "notes"])
    await expect(storage.open(absent)).rejects.toThrow("IOLITE_STORAGE_FILE_MISSING");
});

test("a stream that fails before it is read fails the save, not the process, and leaves no file", async () => {
  const storage = create();
  const absent = createReadStream(join(temporaryFolder(), "absent"));
  await expect(storage.save("copy.txt", absent)).rejects.toThrow("ENOENT");
  expect(readdirSync(storage.location)).toEqual([]);
});

test("saves of one name at once overwrite nothing", async () => {
  const storage = create();
  const contents = Array.from({ length: 20 }, (_, n) => `file ${n}`);
  const names = await Promise.all(contents.map((content) => storage.save("a/b.tar.gz", content)));
  expect(await Promise.all(names.map((name) => read(storage, name)))).toEqual(contents);
  for (const name of names) expect(name).toMatch(/^a\/b(_\w{8})?\.tar\.gz$/);
});

test("a file has no name until it is whole, and one that fails leaves nothing", async () => {
  const tempDir = temporaryFolder();
  const storage = create({ tempDir });
  async function* broken() {
    yield "half";
    expect([readdirSync(storage.location), readdirSync(tempDir).length]).toEqual([[], 1]);
    throw new Error("The client left.");
  }
  await expect(storage.save("a.txt", broken())).rejects.toThrow("The client left.");
  expect([readdirSync(storage.location), readdirSync(tempDir)]).toEqual([[], []]);
});

test.runIf(existsSync("/dev/shm"))("the temporary folder may be on another file system", async () => {
  const tempDir = mkdtempSync("/dev/shm/iolite-storage-");
  onTestFinished(() => rmSync(tempDir, { recursive: true }));
  const storage = create({ tempDir });
  expect(await read(storage, await storage.save("a.txt", "whole"))).toBe("whole");
  expect([readdirSync(storage.location), readdirSync(tempDir)]).toEqual([["a.txt"], []]);
});

test("a long name is shortened to the limit and to what a file system takes, and keeps its extension", async () => {
  const storage = create();
  expect(await storage.save("docs/abcdefghijklmnop.pdf", "", { maxLength: 20 })).toBe("docs/abcdefghijk.pdf");
  expect(await storage.save("docs/abcdefghijklmnop.pdf", "", { maxLength: 20 })).toMatch(/^docs\/ab_\w{8}\.pdf$/);
  expect(await storage.save(`${"履".repeat(200)}.pdf`, "")).toBe(`${"履".repeat(83)}.pdf`);
  await expect(storage.save("docs/a.pdf", "", { maxLength: 9 })).rejects.toThrow("IOLITE_STORAGE_NAME_INVALID");
});

test.each(["../a", "a/../../b", "/a", "a\\..\\b", "C:a", "", "a//b", "a\0b", "."])(
  "the name %j is refused",
  async (name) => {
    const storage = create();
    for (const method of ["save", "open", "url", "size", "delete"]) {
      await expect(async () => storage[method](name, "x")).rejects.toThrow("IOLITE_STORAGE_NAME_INVALID");
    }
  },
);

test("a symbolic link does not lead out of the root", async () => {
  const [storage, outside] = [create(), temporaryFolder()];
  writeFileSync(join(outside, "kept"), "kept");
  mkdirSync(storage.location);
  symlinkSync(outside, join(storage.location, "out"));
  for (const method of ["save", "open", "size", "delete"]) {
    await expect(storage[method]("out/kept", "x")).rejects.toThrow("leads out of the storage");
  }
  await expect(storage.save("out/new/a", "x")).rejects.toThrow("leads out of the storage");
  expect([readdirSync(outside), readFileSync(join(outside, "kept"), "utf8")]).toEqual([["kept"], "kept"]);
});

test("any text is cleaned into a valid name with no folder", async () => {
  expect(["résumé 履歴書.pdf", "C:\\me\\.env", "..", "nul.txt"].map(cleanFileName)).toEqual([
    "résumé 履歴書.pdf",
    "env",
    "file",
    "_nul.txt",
  ]);
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(..."./\\ :a\n") }));
  await fc.assert(
    fc.property(text, (name) => {
      assertStorageName(cleanFileName(name));
      expect(cleanFileName(name)).not.toContain("/");
    }),
  );
});

test("the settings give each storage its place, URL, modes and temporary folder", async () => {
  const root = temporaryFolder();
  const own = create();
  const settings = {
    mediaRoot: join(root, "media"),
    mediaUrl: "https://files.example/m",
    fileUploadPermissions: 0o660,
    fileUploadDirectoryPermissions: 0o770,
    fileUploadTempDir: join(root, "tmp"),
    storages: {
      scans: { location: join(root, "scans"), permissions: 0o600 },
      own,
      typo: { loc: "" },
      half: { save() {} },
    },
  };
  await withOrmSettings(settings, async () => {
    await getStorage().save("a/b/c", "");
    await getStorage("scans").save("d", "");
    expect(["media/a", "media/a/b", "media/a/b/c", "scans/d"].map((path) => modeOf(join(root, path)))).toEqual([
      0o770, 0o770, 0o660, 0o600,
    ]);
    expect(existsSync(join(root, "tmp"))).toBe(true);
    expect(getStorage().url("a")).toBe("https://files.example/m/a");
    expect(getStorage("own").location).toBe(own.location);
    expect(() => getStorage("constructor")).toThrow("IOLITE_STORAGE_UNKNOWN");
    expect(() => getStorage("typo")).toThrow("IOLITE_OPTION_UNKNOWN");
    expect(() => getStorage("half")).toThrow("IOLITE_STORAGE_INVALID");
  });
});
