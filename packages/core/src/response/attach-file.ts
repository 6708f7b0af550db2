import { constants } from "node:fs";
import { type FileHandle, open, realpath } from "node:fs/promises";
import { basename, join, sep } from "node:path";
import { HttpError, type HttpRequest } from "@iolite/types";
import { isFresh, requestedRange } from "./conditions.ts";
import { percentEncode } from "./headers.ts";
import { mediaTypeOf } from "./media-types.ts";
import type { Reply } from "./reply.ts";
import type { SendFileOptions } from "./send-file.ts";

const CHUNK_SIZE = 64 * 1024;
const NOT_THERE = new Set(["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP", "EISDIR"]);

/** Gives a reply the file, or the part of it that the request asks for. */
export async function attachFile(reply: Reply, request: HttpRequest, name: string, options: SendFileOptions) {
  // The size and the bytes come from one open file, so that replacing it meanwhile cannot set them apart.
  const file = await openInside(name, options);
  request.onDispose(() => file.close());
  const stats = await file.stat();
  if (!stats.isFile()) throw new HttpError(404);

  const { headers } = reply;
  const defaults = {
    "content-type": mediaTypeOf(name),
    etag: `"${stats.size.toString(36)}-${Math.round(stats.mtimeMs * 1000).toString(36)}"`,
    "last-modified": stats.mtime.toUTCString(),
    "accept-ranges": "bytes",
    "x-content-type-options": "nosniff",
  };
  for (const [header, value] of Object.entries(defaults)) if (!headers.has(header)) headers.set(header, value);
  if (options.download) {
    headers.set("content-disposition", attachment(options.download === true ? basename(name) : options.download));
  }

  const negotiable = reply.status === 200 && (request.method === "GET" || request.method === "HEAD");
  if (negotiable && isFresh(request.headers, headers)) {
    reply.status = 304;
    return;
  }
  const range = negotiable ? requestedRange(request.headers, headers, stats.size) : undefined;
  const { start, end } = range ?? { start: 0, end: stats.size };
  if (range) {
    reply.status = 206;
    headers.set("content-range", `bytes ${start}-${end - 1}/${stats.size}`);
  }
  headers.set("content-length", String(end - start));
  reply.body = read(file, start, end);
}

async function openInside(name: string, { root, dotfiles }: SendFileOptions): Promise<FileHandle> {
  const isRefused = (part: string) => part === ".." || (!dotfiles && part !== "." && part.startsWith("."));
  if (name.includes("\0") || name.split(/[/\\]/).some(isRefused)) throw new HttpError(404);
  try {
    const folder = join(await realpath(root), sep);
    const path = await realpath(join(folder, name));
    if (!path.startsWith(folder)) throw new HttpError(404);
    // Opening a named pipe would otherwise wait for a writer.
    return await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
  } catch (error) {
    throw error instanceof Error && "code" in error && NOT_THERE.has(String(error.code)) ? new HttpError(404) : error;
  }
}

async function* read(file: FileHandle, start: number, end: number) {
  for (let position = start; position < end; ) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, end - position));
    const { bytesRead } = await file.read(buffer, 0, buffer.length, position);
    if (bytesRead === 0) throw new Error("The file became shorter while it was being sent.");
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

/** RFC 6266: a plain name for old clients, and the exact one beside it. */
function attachment(filename: string): string {
  const plain = filename.replace(/[^\x20-\x7e]|["\\%]/g, "_");
  const exact = plain === filename ? "" : `; filename*=UTF-8''${filename.replace(/[^\w.~-]+/g, percentEncode)}`;
  return `attachment; filename="${plain}"${exact}`;
}
