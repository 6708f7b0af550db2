import { once } from "node:events";
import { request } from "node:https";
import { createConnection } from "node:net";
import { Duplex } from "node:stream";
import { buffer, text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "node:tls";
import { expect, test } from "vitest";
import { listen } from "../../test/transports.ts";
import { createApp, get } from "../index.ts";

// A pre-shared key makes a real TLS connection with no certificate to keep in the repository.
const psk = Buffer.alloc(32, 1);
const suite = { ciphers: "PSK", maxVersion: "TLSv1.2" };
const tls = { ...suite, pskCallback: () => psk };
const client = { ...suite, pskCallback: () => ({ psk, identity: "test" }), checkServerIdentity() {} };

const ask = async (url) => (await once(request(url, { ...client, agent: false }).end(), "response"))[0];

test("over TLS, URLs are https and cookies are secure", async () => {
  const route = get("/", (_, { response, url }) => response.setCookie("a", "b") ?? url.href);
  const { url, port } = await listen(createApp({ routes: [route] }), { tls });
  const response = await ask(url);
  expect(await text(response)).toBe(`https://127.0.0.1:${port}/`);
  expect(response.headers["set-cookie"][0]).toContain("; Secure");
});

test("close does not cut a large response that is still being read", async () => {
  const body = Buffer.alloc(32 * 2 ** 20);
  const server = await listen(createApp({ routes: [get("/", () => body)] }), { tls });
  const response = await ask(server.url);
  const closing = server.close();
  await sleep(100);
  expect((await buffer(response)).length).toBe(body.length);
  await closing;
});

test("close does not wait for a caller that has only shaken hands", async () => {
  const server = await listen(createApp(), { tls, shutdownTimeout: "1h" });
  const socket = connect({ ...client, host: "127.0.0.1", port: server.port });
  await once(socket, "secureConnect");
  const [received] = await Promise.all([text(socket), server.close()]);
  expect(received).toBe("");
});

test("a caller that never shakes hands is let go after headersTimeout", async () => {
  const { port } = await listen(createApp(), { tls, headersTimeout: "100ms" });
  expect(await text(createConnection(port, "127.0.0.1"))).toBe("");
});

test("a caller who closes its side along with the request is still answered", async () => {
  const { port } = await listen(createApp({ routes: [get("/", () => "answered")] }), { tls });
  // The wire holds the request back until the notice of closing has joined it, so that the server reads both at once.
  const raw = createConnection(port, "127.0.0.1");
  const wire = new Duplex({
    read() {},
    write: (chunk, _, done) => {
      raw.write(chunk);
      done();
    },
    final: (done) => raw.end(done),
  });
  raw.on("data", (chunk) => wire.push(chunk)).on("end", () => wire.push(null));
  const socket = connect({ ...client, socket: wire });
  await once(socket, "secureConnect");
  raw.cork();
  expect(await text(socket.end("GET / HTTP/1.1\r\nHost: a\r\n\r\n"))).toMatch(/answered$/);
});
