// The routes that the stress tests call. The soak serves them too, because Conduit takes no uploads.
import { createHash } from "node:crypto";
import { basename, dirname } from "node:path";
import { createApp, get, type HttpRequest, post, sendFile, serve, stream, upload, websocket } from "iolite";

const GiB = 2 ** 30;
const { TARGET_PORT, TARGET_TIMEOUT, TARGET_FILE = "" } = process.env;

async function digest(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash("sha1");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}

async function* blocks(count: number) {
  for (let index = 0; index < count; index++) yield Buffer.alloc(2 ** 16, index);
}

async function readAll(request: HttpRequest) {
  await request.data();
  return "read";
}

const routes = [
  get("/query", (_, request) => [...request.query].length),
  post("/data", (_, request) => readAll(request)),
  websocket("/socket", {}, async (_, socket) => {
    for await (const message of socket) await socket.send(`${message.length}`);
  }),
  post("/stream", { limits: { bodySize: 2 * GiB } }, (_, request) => digest(request.stream())),
  post("/upload", { limits: { multipartSize: 2 * GiB, spoolSize: 1024 }, inputs: { file: upload() } }, ({ file }) =>
    digest(file.stream()),
  ),
  get("/blocks/{count:int}", ({ count }) => stream(blocks(count))),
  get("/bytes/{count:int}", ({ count }) => new Uint8Array(count)),
  get("/file", () => sendFile(basename(TARGET_FILE), { root: dirname(TARGET_FILE) })),
];

const seconds = TARGET_TIMEOUT === undefined ? undefined : Number(TARGET_TIMEOUT);
const { url } = await serve(createApp({ routes, openapi: false }), {
  port: Number(TARGET_PORT),
  headersTimeout: seconds,
  requestTimeout: seconds && 2 * seconds,
  stallTimeout: seconds,
  keepAliveTimeout: seconds,
});
console.log(`Listening on ${url}`);
