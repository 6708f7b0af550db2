import { createApp, post, serve } from "@iolite/core";
import * as v from "valibot";
import { expect, it, onTestFinished } from "vitest";
import { echo, libraries, nesting, toFormData } from "../test/echo.ts";
import { body, field, upload, uploads } from "./index.ts";

const file = (name, content = "abc", type = "image/png") => new File([content], name, { type });

it.each(libraries)("reads files beside a body, over a socket, with %s", async (_, s) => {
  const inputs = { user: body(s.strict({ name: s.string, age: s.number })), cv: upload(), scans: uploads() };
  const route = post("/", { inputs }, async ({ user, cv, scans }) => ({
    user,
    cv: [cv.filename, await cv.text()],
    scans: scans.map((scan) => scan.size),
  }));
  const server = await serve(createApp({ routes: [route] }), { port: 0 });
  onTestFinished(() => server.close());
  const form = toFormData([
    ["name", "Ada"],
    ["age", "36"],
    ["cv", file("résumé 履歴書.pdf")],
    ["scans[]", file("a.png")],
    ["scans[]", file("b.png", new Uint8Array(2_000_000))],
  ]);
  expect(await (await fetch(server.url, { method: "POST", body: form })).json()).toEqual({
    user: { name: "Ada", age: 36 },
    cv: ["résumé 履歴書.pdf", "abc"],
    scans: [3, 2_000_000],
  });
});

it.each(libraries)("refuses a file where %s wants text or an object", async (_, s) => {
  const call = echo({ name: field(s.string), meta: field(s.object({ size: s.number })) }, { inferBody: true });
  const { faults } = await call.multipart([
    ["name", file("a")],
    ["meta", file("b")],
  ]);
  expect(faults).toEqual(["body.name: invalid_type", "body.meta: invalid_type"]);
});

it("gives a file to a schema that takes anything", async () => {
  const schema = v.object({ pages: v.array(v.object({ scan: v.any() })), more: v.array(v.any()) });
  const { seen } = await echo({ data: body(schema, { accept: "multipart" }) }).multipart([
    ["pages[0].scan", file("a")],
    ["more", file("b")],
  ]);
  expect(seen.data).toMatchObject({ pages: [{ scan: { filename: "a" } }], more: [{ filename: "b" }] });
});

it("takes a file input left empty for no upload", async () => {
  const call = echo({ a: upload({ optional: true }), b: uploads() });
  const part = (name) =>
    `--x\r\nContent-Disposition: form-data; name="${name}"; filename=""\r\nContent-Type: application/octet-stream\r\n\r\n\r\n`;
  expect((await call.post(`${part("a")}${part("b")}--x--\r\n`, "multipart/form-data; boundary=x")).seen).toEqual({
    a: undefined,
    b: [],
  });
  expect((await echo({ a: upload() }).post(`${part("a")}--x--\r\n`, "multipart/form-data; boundary=x")).faults).toEqual(
    ["body.a: missing"],
  );
});

it.each([
  [upload({ maxSize: 2 }), [file("a")], "body.f: too_big"],
  [upload({ types: ["image/jpeg", "text/*"] }), [file("a")], "body.f: invalid_format"],
  [upload(), [file("a"), file("b")], "body.f: too_big"],
  [upload(), ["a.png"], "body.f: invalid_type"],
  [uploads({ maxSize: 3, types: ["IMAGE/*"] }), [file("a"), file("b", "abcd")], "body.f.1: too_big"],
  [uploads({ minCount: 2 }), [file("a")], "body.f: too_small"],
  [uploads({ maxCount: 1 }), [file("a"), file("b")], "body.f: too_big"],
])("refuses files that break a rule (%#)", async (f, sent, fault) => {
  expect((await echo({ f }).multipart(sent.map((each) => ["f", each]))).faults).toEqual([fault]);
});

it("makes the route accept multipart, from however deep", async () => {
  const call = echo({ n: field(v.number()), inner: nesting({ picture: upload({ optional: true, alias: "p" }) }) });
  expect(
    (
      await call.multipart([
        ["n", "1"],
        ["p", file("a")],
      ])
    ).seen,
  ).toMatchObject({ n: 1, inner: { picture: { filename: "a" } } });
  expect((await call.json({ n: 1 })).seen).toEqual({ n: 1, inner: { picture: undefined } });
  expect(await call.form("n=1")).toMatchObject({ status: 415, text: expect.stringContaining("multipart/form-data") });
  expect((await echo({ f: upload() }).json({})).status).toBe(415);
});

it("describes itself", async () => {
  const mediaTypes = ["multipart/form-data"];
  expect(
    (await echo({ n: field(v.number()), a: upload({ types: ["image/*"] }), b: uploads() }).describe()).body,
  ).toMatchObject([
    { part: "field", mediaTypes },
    { part: "file", name: "a", required: true, fileTypes: ["image/*"], mediaTypes },
    { part: "files", name: "b", required: false, mediaTypes },
  ]);
});

it.each([{ maxSize: "2MB" }, { maxSize: -1 }, { types: ["png"] }, { types: "image/png" }])(
  "refuses the options %j",
  (options) => {
    expect(() => upload(options)).toThrow(/IOLITE_PARAMETER_OPTION_INVALID/);
  },
);
