import { Duplex } from "node:stream";
import zlib from "node:zlib";

const DECODERS = new Map<string, () => Duplex>([
  ["gzip", zlib.createUnzip],
  ["deflate", zlib.createUnzip],
  ["br", zlib.createBrotliDecompress],
  ["zstd", zlib.createZstdDecompress],
]);

/** Undoes a `Content-Encoding` and leaves the header, as `fetch` does. */
export function decompress(response: Response): Response {
  const decoder = DECODERS.get(response.headers.get("content-encoding")?.toLowerCase() ?? "");
  if (!decoder || !response.body) return response;
  return new Response(response.body.pipeThrough(Duplex.toWeb(decoder())), response);
}
