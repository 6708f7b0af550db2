import type { Transform } from "node:stream";
import { promisify } from "node:util";
import zlib from "node:zlib";

/** A content coding that `compression()` can use. */
export type Encoding = "br" | "gzip";

export interface Coding {
  sync(bytes: Uint8Array): Uint8Array;
  async(bytes: Uint8Array): Promise<Uint8Array>;
  /** A compressor that gives out all that it has at each write. */
  stream(): Transform;
}

const { constants } = zlib;
// Brotli's own default, 11, is for files that are compressed once, and is far too slow for a response.
const brotli = { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } };

export const CODINGS: Record<Encoding, Coding> = {
  br: {
    sync: (bytes) => zlib.brotliCompressSync(bytes, brotli),
    async: (bytes) => promisify(zlib.brotliCompress)(bytes, brotli),
    stream: () => zlib.createBrotliCompress({ ...brotli, flush: constants.BROTLI_OPERATION_FLUSH }),
  },
  gzip: {
    sync: (bytes) => zlib.gzipSync(bytes),
    async: (bytes) => promisify(zlib.gzip)(bytes),
    stream: () => zlib.createGzip({ flush: constants.Z_SYNC_FLUSH }),
  },
};

/** The coding that `Accept-Encoding` rates highest; between equals, the first offered (RFC 9110, section 12.5.3). */
export function chooseEncoding(accepted: string | null, offered: readonly Encoding[]): Encoding | undefined {
  if (!accepted) return undefined;
  const weights = new Map<string, number>();
  for (const entry of accepted.toLowerCase().split(",")) {
    const [name = "", weight] = entry.split(";").map((part) => part.trim());
    weights.set(name, weight?.startsWith("q=") ? Number(weight.slice(2)) || 0 : 1);
  }
  const weightOf = (name: string) => weights.get(name) ?? weights.get("*") ?? 0;
  const best = Math.max(...offered.map(weightOf));
  if (best <= 0 || best < (weights.get("identity") ?? 0)) return undefined;
  return offered.find((name) => weightOf(name) === best);
}
