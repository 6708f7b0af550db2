import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { RequestBody } from "./request-body.ts";

// These tests need to choose where chunks divide and to watch the source, which no transport allows.
const LIMITS = { bodySize: 1000, multipartSize: 10_000, spoolSize: 20, fields: 10, files: 10, depth: 8 };
const MULTIPART = { "content-type": "multipart/form-data; boundary=xx" };

const bodyOf = (input, headers = {}) =>
  new RequestBody({ header: (name) => headers[name] ?? null, openBody: () => input }, LIMITS);

function inPieces(text, sizes) {
  const bytes = Buffer.from(text);
  const pieces = [];
  for (let start = 0; start < bytes.length; start += pieces.at(-1).length) {
    pieces.push(bytes.subarray(start, start + sizes[pieces.length % sizes.length]));
  }
  return Readable.from(pieces, { objectMode: true });
}

function endless(chunk, first = chunk) {
  const input = new Readable({
    highWaterMark: 1,
    read() {
      setImmediate(() => this.push(input.reads++ === 0 ? first : chunk));
    },
  });
  return Object.assign(input, { reads: 0 });
}

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await new Promise(setImmediate);
}

describe("multipart", () => {
  const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 200 })), { minLength: 1 });
  const content = fc
    .string({ unit: fc.constantFrom("\r", "\n", "\r\n", "-", "\r\n--x", "é", "a") })
    .filter((text) => !`\r\n${text}`.includes("\r\n--xx"));
  const parts = fc.array(fc.record({ isFile: fc.boolean(), content }), { minLength: 1, maxLength: 5 });
  const encode = (list) =>
    `${list
      .map(({ isFile, content }, index) => {
        const file = isFile ? '; filename="é.txt"' : "";
        return `--xx\r\nContent-Disposition: form-data; name="n${index}"${file}\r\n\r\n${content}\r\n`;
      })
      .join("")}--xx--`;

  test("gives the same form wherever the chunks divide", async () => {
    const edges = fc.tuple(fc.constantFrom("", "preamble\r\n"), fc.constantFrom("", "\r\n", "\r\nend\r\n--xx\r\n"));
    const property = fc.asyncProperty(parts, sizes, edges, async (list, steps, [before, after]) => {
      const body = bodyOf(inPieces(before + encode(list) + after, steps), MULTIPART);
      const read = [];
      for (const [, value] of await body.form()) {
        const isFile = typeof value !== "string";
        read.push({ isFile, content: isFile ? await value.text() : value });
      }
      await body.dispose();
      expect(read).toEqual(list);
    });
    await fc.assert(property, { numRuns: 500 });
  });

  test("a body cut anywhere is a 400", async () => {
    const whole = encode([{ content: "a" }, { isFile: true, content: "b".repeat(30) }]);
    for (let length = 1; length < whole.length; length++) {
      await expect(bodyOf(inPieces(whole.slice(0, length), [50]), MULTIPART).form()).rejects.toMatchObject({
        status: 400,
      });
    }
  });

  test("any jumble gives a form or a 400, and never hangs", async () => {
    const head = 'Content-Disposition: form-data; name="a"';
    const unit = fc.constantFrom("\r\n--xx", "\r\n--xx--", `\r\n--xx\r\n${head}\r\n\r\n`, head, "\r\n", "-", "a", ":");
    const property = fc.asyncProperty(fc.string({ unit }), sizes, async (text, steps) => {
      const form = bodyOf(inPieces(text, steps), MULTIPART).form();
      expect(
        await form.then(
          () => 400,
          (error) => error.status ?? error,
        ),
      ).toBe(400);
    });
    await fc.assert(property, { numRuns: 2000, plugins: [fc.timeout(5000)] });
  });
});

describe.each([
  ["bytes", {}, (body) => body.bytes(), "a"],
  ["gzip", { "content-encoding": "gzip" }, (body) => body.bytes(), gzipSync("")],
  ["stream", {}, (body) => body.stream().pipeTo(new WritableStream()), "a"],
  ["form", MULTIPART, (body) => body.form(), "a"],
])("the source of %s", (_, headers, read, unit) => {
  test("is paused past the limit, and not destroyed", async () => {
    const input = endless(Buffer.concat(Array(30).fill(Buffer.from(unit))));
    await expect(read(bodyOf(input, headers))).rejects.toMatchObject({ status: 413 });
    await turns(5);
    const { reads } = input;
    await turns(20);
    expect([input.reads, input.destroyed]).toEqual([reads, false]);
  });

  test("is not opened if it declares too much", async () => {
    const input = endless(unit);
    await expect(read(bodyOf(input, { ...headers, "content-length": "10001" }))).rejects.toMatchObject({ status: 413 });
    expect(input.eventNames()).toEqual([]);
  });

  test.each([undefined, new Error("reset")])(
    "gives a 400 if it breaks before or during the read: %s",
    async (error) => {
      const broken = new Readable().on("error", () => {}).destroy(error);
      await turns(1);
      await expect(read(bodyOf(broken, headers))).rejects.toMatchObject({ status: 400 });
      const breaking = new Readable({ read: () => setImmediate(() => breaking.destroy(error)) });
      await expect(read(bodyOf(breaking, headers))).rejects.toMatchObject({ status: 400 });
    },
  );

  test("is given up at dispose, and not opened after it", async () => {
    const { promise: opened, resolve } = Promise.withResolvers();
    const body = bodyOf(new Readable({ read: resolve }), headers);
    const reading = expect(read(body)).rejects.toMatchObject({ status: 400 });
    await opened;
    await body.dispose();
    await reading;
    const late = bodyOf(endless(unit), headers);
    expect(late.dispose()).toBeUndefined();
    await expect(read(late)).rejects.toThrow("IOLITE_BODY_DISPOSED");
  });
});

test("a stream reads no further than its reader", async () => {
  const input = endless("a");
  const reader = bodyOf(input).stream().getReader();
  await turns(5);
  expect(input.reads).toBe(0);
  await reader.read();
  await turns(50);
  expect(input.reads).toBeLessThan(5);
  await reader.cancel();
  expect(input.destroyed).toBe(false);
});

test("a failed read that is awaited late is no unhandled rejection", async () => {
  const body = bodyOf(inPieces("{", [1]));
  const reads = [body.json(), body.form()];
  await turns(10);
  expect((await Promise.allSettled(reads)).map(({ reason }) => reason.status)).toEqual([400, 415]);
});
