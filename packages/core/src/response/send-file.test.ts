import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { eachTransport } from "../../test/transports.ts";
import { createApp, get, sendFile } from "../index.ts";

const outside = mkdtempSync(join(tmpdir(), "iolite-files-"));
const root = join(outside, "public");
mkdirSync(join(root, "folder"), { recursive: true });
writeFileSync(join(root, "digits.txt"), "0123456789");
writeFileSync(join(root, "empty.bin"), "");
writeFileSync(join(root, ".env"), "hidden");
writeFileSync(join(outside, "public-secret"), "secret");
symlinkSync(join(outside, "public-secret"), join(root, "link"));
afterAll(() => rmSync(outside, { recursive: true }));

eachTransport((open) => {
  const send = async (name, init, options) =>
    (await open(createApp({ routes: [get("/", () => sendFile(name, { root, ...options }))] })))("/", init);

  test("a file has its type and length, also for HEAD", async () => {
    for (const [method, body] of Object.entries({ GET: "0123456789", HEAD: "" })) {
      const response = await send("digits.txt", { method });
      expect(Object.fromEntries(response.headers)).toMatchObject({
        "content-type": "text/plain; charset=utf-8",
        "content-length": "10",
        "accept-ranges": "bytes",
      });
      expect(await response.text()).toBe(body);
    }
    expect(await (await send("empty.bin")).text()).toBe("");
  });

  test.each([
    ["bytes=2-4", 206, "bytes 2-4/10", "234"],
    ["bytes=8-", 206, "bytes 8-9/10", "89"],
    ["bytes=-3", 206, "bytes 7-9/10", "789"],
    ["bytes=9-99", 206, "bytes 9-9/10", "9"],
    ["bytes=10-", 416, "bytes */10", "Range Not Satisfiable"],
    ["bytes=4-2", 200, null, "0123456789"],
    ["bytes=0-1,3-4", 200, null, "0123456789"],
  ])("Range: %s gives %d", async (range, ...expected) => {
    const response = await send("digits.txt", { headers: { range } });
    expect([response.status, response.headers.get("content-range"), await response.text()]).toEqual(expected);
  });

  test("a current copy gets 304, and a stale If-Range the whole file", async () => {
    const { headers } = await send("digits.txt", { method: "HEAD" });
    const status = async (sent) => (await send("digits.txt", { method: "HEAD", headers: sent })).status;
    expect(await status({ "if-none-match": `"x", W/${headers.get("etag")}` })).toBe(304);
    expect(await status({ "if-modified-since": headers.get("last-modified") })).toBe(304);
    expect(await status({ "if-none-match": '"x"', "if-modified-since": headers.get("last-modified") })).toBe(200);
    expect(await status({ range: "bytes=0-1", "if-range": headers.get("etag") })).toBe(206);
    expect(await status({ range: "bytes=0-1", "if-range": '"old"' })).toBe(200);
  });

  test.each([
    "../public-secret",
    "link",
    join(outside, "public-secret"),
    ".env",
    "folder",
    "none",
    "a\0",
    "x".repeat(5000),
    "digits.txt/a",
  ])("name %# is a 404", async (name) => expect((await send(name)).status).toBe(404));

  test("dotfiles can be allowed, and a download's name stays one value", async () => {
    const response = await send(".env", {}, { dotfiles: true, download: 'ré"\r\n.txt' });
    expect(response.headers.get("content-disposition")).toBe(
      "attachment; filename=\"r____.txt\"; filename*=UTF-8''r%C3%A9%22%0D%0A.txt",
    );
    expect(await response.text()).toBe("hidden");
  });
});
