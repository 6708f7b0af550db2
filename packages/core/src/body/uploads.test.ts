import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { eachTransport } from "../../test/transports.ts";
import { abort, createApp, post, serve } from "../index.ts";

const MULTIPART = "multipart/form-data; boundary=xx";
const head = (params, more = "") => `--xx\r\nContent-Disposition: form-data; ${params}\r\n${more}\r\n`;
const part = (params, content = "1", more = "") => `${head(params, more)}${content}\r\n`;
const FIELD = part('name="a"');
const FILE = part('name="f"; filename="f.txt"', "0123456789");
const END = "--xx--\r\n";

let folder = "";
const spooled = () => readdirSync(folder).filter((name) => name.startsWith("iolite-upload-"));
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
const untilClean = () => until(() => expect(spooled()).toEqual([]));

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "uploads-"));
  vi.stubEnv("TMPDIR", folder);
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

eachTransport((open) => {
  async function send(body, use = (form) => form, limits = {}, type = MULTIPART) {
    const route = post("/", { limits }, async (_, request) => ({ value: await use(await request.form(), request) }));
    const fetch = await open(createApp({ routes: [route] }));
    const headers = body instanceof FormData ? {} : { "content-type": type };
    const response = await fetch("/", { method: "POST", body, headers });
    const answer = response.ok ? (await response.json()).value : `${response.status} ${await response.text()}`;
    await untilClean();
    return answer;
  }

  test("a form keeps its order, its names and its files' details", async () => {
    const form = new FormData();
    form.append('say "é"', "履歴書");
    form.append("cv", new File(["é"], 'résumé "履歴書".pdf', { type: "application/pdf" }));
    form.append("left", new File([], ""));
    form.append("cv", new File([], "empty.txt", { type: "text/plain" }));
    const use = async (read) => [[...read], await read.get("cv").text(), read.get("cv").headers.get("Content-Type")];
    expect(await send(form, use)).toEqual([
      [
        ['say "é"', "履歴書"],
        ["cv", { filename: 'résumé "履歴書".pdf', type: "application/pdf", size: 2 }],
        ["cv", { filename: "empty.txt", type: "text/plain", size: 0 }],
      ],
      "é",
      "application/pdf",
    ]);
  });

  test.each([
    ['filename="../../a.txt"', "a.txt"],
    ['filename="C:\\Users\\a;b.txt"', "a;b.txt"],
    ['filename=".."', ""],
    ["filename*=UTF-8''%C3%A9.txt; filename=e.txt", "é.txt"],
  ])("%s is the file %j", async (param, name) => {
    expect(await send(part(`name=f; ${param}`) + END, (form) => form.get("f").filename)).toBe(name);
  });

  test("a part has its own headers and charset", async () => {
    const latin1 = part("name=a", "é", "Content-Type: text/plain; charset=latin1\r\n");
    const body = Buffer.from(latin1 + part("name=f; filename=f", "1", "X-Sum: 7\r\n") + END, "latin1");
    expect(await send(body, (form) => [form.get("a"), form.get("f").headers.get("x-sum")])).toEqual(["é", "7"]);
  });

  test.each([
    [FIELD + FIELD + END, { fields: 1 }, /^400 .*fields limit of 1/],
    [FILE + FILE + END, { files: 1, spoolSize: 1 }, /^400 .*files limit of 1/],
    [FILE + END, { multipartSize: 50 }, /^413 .*multipartSize limit of 50/],
    [FILE + FIELD + FIELD + END, { bodySize: 4, spoolSize: 1 }, /^413 .*text .*bodySize limit of 4/],
    [FILE, { spoolSize: 1 }, /^400 .*no closing boundary/],
    [part('filename="f"') + END, {}, /^400 .*name/],
    [part('name=f; filename="a\0"') + END, {}, /^400 .*file name/],
    [part(`name=${"a".repeat(100_000)}`) + END, {}, /^413 .*headers of a part/],
    [part("name=a", "MQ==", "Content-Transfer-Encoding: base64\r\n") + END, {}, /^415 /],
    [Buffer.from(part("name=a", "é") + END, "latin1"), {}, /^400 .*not valid UTF-8/],
  ])("a form is refused with its cause, and leaves no file: %#", async (body, limits, answer) => {
    expect(await send(body, undefined, limits)).toMatch(answer);
  });

  test("a form may reach its limits, and needs a boundary", async () => {
    const limits = { fields: 1, files: 1, bodySize: 3, multipartSize: (FIELD + FILE + END).length };
    expect(await send(FIELD + FILE + END, (form) => form.size, limits)).toBe(2);
    expect(await send(FIELD + END, undefined, {}, "multipart/form-data")).toMatch(/^400 .*boundary/);
  });

  test.each([
    [400_000, []],
    [700_000, [0o600]],
  ])("two files of %i bytes read the same in every way", async (size, modes) => {
    const contents = [randomBytes(size), randomBytes(size)];
    const form = new FormData();
    for (const content of contents) form.append("f", new File([content], "f.bin"));
    const use = async (read) => {
      const same = [];
      for (const [index, upload] of read.getAll("f").entries()) {
        await upload.saveTo(join(folder, `${index}`));
        const streamed = await new Response(upload.stream()).bytes();
        for (const bytes of [await upload.bytes(), streamed, readFileSync(join(folder, `${index}`))]) {
          same.push(contents[index].equals(bytes));
        }
      }
      return [same, spooled().map((name) => statSync(join(folder, name)).mode & 0o777)];
    };
    expect(await send(form, use)).toEqual([Array(6).fill(true), modes]);
  });

  test("saveTo() replaces a file only when told to", async () => {
    const path = join(folder, "kept");
    const use = async (form) => {
      const [first, second] = form.getAll("f");
      await first.saveTo(path);
      const code = await second.saveTo(path).catch((error) => error.code);
      const before = readFileSync(path, "utf8");
      await second.saveTo(path, { overwrite: true });
      return [code, before, readFileSync(path, "utf8")];
    };
    const body = FILE + part("name=f; filename=g") + END;
    expect(await send(body, use)).toEqual(["IOLITE_UPLOAD_EXISTS", "0123456789", "1"]);
  });

  test("an upload lasts through background tasks, and no longer", async () => {
    let upload = null;
    let text = "";
    const use = (form, request) => {
      upload = form.get("f");
      request.background(async () => {
        text = await upload.text();
      });
    };
    await send(FILE + END, use, { spoolSize: 1 });
    expect(text).toBe("0123456789");
    await expect(upload.bytes()).rejects.toThrow("IOLITE_BODY_DISPOSED");
  });

  test("a handler's error leaves no file", async () => {
    expect(await send(FILE + END, () => abort(409, `${spooled().length}`), { spoolSize: 1 })).toBe("409 1");
  });
});

describe("on a socket", () => {
  /** Sends the head of a request to a route that runs `read`, and records what comes of it. */
  async function begin(read, headers) {
    const seen = { answer: "", status: undefined, isReading: false };
    const route = post("/", { limits: { spoolSize: 10, bodySize: 100, multipartSize: 1000 } }, async (_, request) => {
      seen.isReading = true;
      await read(request).catch((error) => {
        seen.status = error.status;
        throw error;
      });
    });
    const server = await serve(createApp({ routes: [route] }), { port: 0 });
    const socket = connect(Number(new URL(server.url).port), "127.0.0.1");
    onTestFinished(() => socket.destroy() && server.close());
    socket.on("data", (chunk) => {
      seen.answer += chunk;
    });
    socket.write(`POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${MULTIPART}\r\n${headers}\r\n\r\n`);
    return { socket, seen };
  }
  const text = (request) => request.text();
  const form = (request) => request.form();
  const stream = (request) => request.stream().pipeTo(new WritableStream());
  const late = (request) => once(request.signal, "abort").then(() => request.text());

  test.each([text, form, stream, late])("a caller who leaves ends the read with a 400: %#", async (read) => {
    const { socket, seen } = await begin(read, "Content-Length: 100");
    socket.write("--");
    await until(() => expect(seen.isReading).toBe(true));
    socket.destroy();
    await until(() => expect(seen.status).toBe(400));
  });

  test("a caller who leaves in the middle of an upload leaves no file", async () => {
    const { socket } = await begin(form, "Content-Length: 1000");
    socket.write(head("name=f; filename=f") + "a".repeat(100));
    await until(() => expect(spooled()).toHaveLength(1));
    socket.destroy();
    await untilClean();
  });

  test.each([text, form, stream])("a body with no end gets its 413 and is cut off: %#", async (read) => {
    const { socket, seen } = await begin(read, "Transfer-Encoding: chunked");
    const chunk = head("name=f; filename=f") + "a".repeat(2000);
    socket.write(`${chunk.length.toString(16)}\r\n${chunk}\r\n`);
    await once(socket, "end");
    expect(seen.answer).toMatch(/^HTTP\/1.1 413 /);
    await untilClean();
  });

  test.each([
    [100, 100],
    [101, 413],
  ])("a caller who asks before sending %i bytes is told %i", async (length, status) => {
    const { seen } = await begin(text, `Content-Length: ${length}\r\nExpect: 100-continue`);
    await until(() => expect(seen.answer).toMatch(`HTTP/1.1 ${status} `));
    expect(seen.answer.startsWith(`HTTP/1.1 ${status} `)).toBe(true);
  });
});
