import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { eachTransport } from "../../test/transports.ts";
import { createApp, post } from "../index.ts";

const JSON_TYPE = { "content-type": "application/json" };
const FORM_TYPE = { "content-type": "application/x-www-form-urlencoded" };
const CAFE = '{"name":"café"}';

const codeOf = (promise) => promise.then(String, (error) => error.code);

eachTransport((open) => {
  /** Posts a body to a route that answers with what `read` makes of the request. */
  async function send(read, body, headers = {}, limits = {}) {
    const route = post("/", { limits }, async (_, request) => ({ value: await read(request) }));
    const fetch = await open(createApp({ routes: [route] }));
    const response = await fetch("/", { method: "POST", body, headers, duplex: "half" });
    return response.ok ? (await response.json()).value : `${response.status} ${await response.text()}`;
  }
  const data = (request) => request.data();
  const json = (request) => request.json();

  describe("JSON", () => {
    test.each([
      ["UTF-8", CAFE, {}],
      ["a byte-order mark", Buffer.from(`\ufeff${CAFE}`), {}],
      ["UTF-16LE", Buffer.from(`\ufeff${CAFE}`, "utf16le"), {}],
      ["UTF-16BE", Buffer.from(`\ufeff${CAFE}`, "utf16le").swap16(), {}],
      ["a +json type", CAFE, { "content-type": "Application/vnd.api+JSON" }],
      ["Latin-1", Buffer.from(CAFE, "latin1"), { "content-type": 'application/json; charset="ISO-8859-1"' }],
      ["gzip", gzipSync(CAFE), { "content-encoding": "gzip" }],
      ["deflate", deflateSync(CAFE), { "content-encoding": "deflate" }],
      ["br", brotliCompressSync(CAFE), { "content-encoding": "BR" }],
    ])("is read from %s", async (_, body, headers) => {
      expect(await send(data, body, { ...JSON_TYPE, ...headers })).toEqual({ name: "café" });
    });

    test.each([
      ["", {}, /^400 .*it is empty/],
      ['{"password": hunter2}', {}, /^400 The body is not valid JSON: it has a syntax error at position 13\.$/],
      ['{"a":1,}', {}, /^400 .*position 7/],
      ['{"a":', {}, /^400 .*ends too early/],
      [Buffer.from(CAFE, "latin1"), {}, /^400 .*not valid UTF-8/],
      [CAFE, { "content-type": "application/json; charset=nonesuch" }, /^415 .*charset/],
      [CAFE, { "content-encoding": "compress" }, /^415 .*gzip/],
      [CAFE, { "content-encoding": "gzip" }, /^400 .*not valid gzip/],
      [gzipSync(CAFE).subarray(0, 20), { "content-encoding": "gzip" }, /^400 .*not valid gzip/],
      [gzipSync(" ".repeat(5 << 20)), { "content-encoding": "gzip" }, /^413 .*bodySize limit of 4194304/],
      [`${"[".repeat(65)}${"]".repeat(65)}`, {}, /^400 .*depth limit of 64/],
    ])("is refused with its cause: %#", async (body, headers, answer) => {
      expect(await send(json, body, { ...JSON_TYPE, ...headers })).toMatch(answer);
    });

    test("depth counts neither siblings nor brackets in strings", async () => {
      const value = [['"[[[\\'], ["{{{"], []];
      expect(await send(json, JSON.stringify(value), {}, { depth: 2 })).toEqual(value);
    });

    test.each(["__proto__", "\\u005f_pr\\u006fto__"])("loses a %s key", async (key) => {
      const read = async (request) => JSON.stringify(await request.json());
      expect(await send(read, `[{"${key}":{"admin":true},"constructor":1}]`)).toBe('[{"constructor":1}]');
    });
  });

  test("data() goes by the media type", async () => {
    const kind = async (request) => (await request.data())?.constructor.name ?? "none";
    expect(await send(kind, "{}", { "content-type": "text/plain" })).toBe("String");
    expect(await send(kind, new Uint8Array([255]))).toBe("Uint8Array");
    expect(await send(data, "a=1&a=2&b=%C3%A9+", FORM_TYPE)).toEqual({ a: ["1", "2"], b: "é " });
    for (const headers of [{}, JSON_TYPE, FORM_TYPE, { "content-encoding": "gzip" }]) {
      expect(await send(kind, undefined, headers)).toBe("none");
    }
  });

  test("a URL-encoded form has its charset and its limit, and other types are no form", async () => {
    const form = (request) => request.form();
    const latin1 = { "content-type": `${FORM_TYPE["content-type"]}; charset=iso-8859-1` };
    expect(await send(form, Buffer.from("a=%E9+é", "latin1"), latin1)).toEqual({ a: "é é" });
    expect(await send(form, "", FORM_TYPE)).toEqual({});
    expect(await send(form, "a=%E9", FORM_TYPE)).toMatch(/^400 .*UTF-8/);
    expect(await send(form, "a&b&c", FORM_TYPE, { fields: 2 })).toMatch(/^400 .*fields limit of 2/);
    expect(await send(form, "{}", JSON_TYPE)).toMatch(/^415 .*multipart\/form-data/);
  });

  test.each([
    ["text()", (request) => request.text()],
    ["stream()", (request) => new Response(request.stream()).text()],
  ])("%s takes a body up to the limit, declared or not", async (_, read) => {
    for (const wrap of [(text) => text, (text) => new Blob([text]).stream()]) {
      expect(await send(read, wrap("12345"), {}, { bodySize: 5 })).toBe("12345");
      expect(await send(read, wrap("123456"), {}, { bodySize: 5 })).toMatch(/^413 .*bodySize limit of 5 bytes/);
    }
  });

  test("claiming to be multipart does not lift the limit of a body held in memory", async () => {
    const headers = { "content-type": "multipart/form-data; boundary=x" };
    expect(await send(json, "123456", headers, { bodySize: 5 })).toMatch(/^413 .*bodySize/);
  });

  test("readers share one body, at once or in turn", async () => {
    const read = async (request) => {
      const [bytes, value] = await Promise.all([request.bytes(), request.json()]);
      const streamed = await new Response(request.stream()).text();
      return [bytes.length, value === (await request.data()), await request.text(), streamed];
    };
    expect(await send(read, CAFE, JSON_TYPE)).toEqual([16, true, CAFE, CAFE]);
  });

  test("nothing else reads after a stream or a multipart form, unless the bytes were kept", async () => {
    const form = new FormData();
    form.set("a", "1");
    const afterStream = (request) => request.stream() && codeOf(request.text());
    const afterForm = (request) => request.form().then(() => codeOf(request.bytes()));
    expect(await send(afterStream, "a")).toBe("IOLITE_BODY_CONSUMED");
    expect(await send(afterForm, form)).toBe("IOLITE_BODY_CONSUMED");
    expect(await send((request) => request.bytes().then(() => request.form()), form)).toEqual({ a: "1" });
  });
});
