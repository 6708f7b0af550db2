import { extname } from "node:path";
import { BYTES } from "./reply.ts";

const TEXTUAL: Record<string, string> = {
  "text/html": "html htm",
  "text/css": "css",
  "text/javascript": "js mjs cjs",
  "text/plain": "txt log",
  "text/csv": "csv",
  "text/markdown": "md",
  "text/calendar": "ics",
  "text/vtt": "vtt",
};

const OTHER: Record<string, string> = {
  "application/json": "json map",
  "application/manifest+json": "webmanifest",
  "application/xml": "xml",
  "application/yaml": "yaml yml",
  "application/pdf": "pdf",
  "application/wasm": "wasm",
  "application/zip": "zip",
  "application/gzip": "gz",
  "application/epub+zip": "epub",
  "image/png": "png",
  "image/jpeg": "jpg jpeg",
  "image/gif": "gif",
  "image/webp": "webp",
  "image/avif": "avif",
  "image/svg+xml": "svg",
  "image/x-icon": "ico",
  "font/woff": "woff",
  "font/woff2": "woff2",
  "font/ttf": "ttf",
  "font/otf": "otf",
  "audio/mpeg": "mp3",
  "audio/mp4": "m4a",
  "audio/ogg": "ogg",
  "audio/wav": "wav",
  "video/mp4": "mp4",
  "video/webm": "webm",
  "video/quicktime": "mov",
};

const byExtension = (types: Record<string, string>, suffix: string) =>
  Object.entries(types).flatMap(([type, list]) => list.split(" ").map((each) => [`.${each}`, type + suffix] as const));

const TYPES = new Map<string, string>([...byExtension(TEXTUAL, "; charset=utf-8"), ...byExtension(OTHER, "")]);

/** The `Content-Type` for a file that browsers treat specially. Any other is plain bytes. */
export function mediaTypeOf(filename: string): string {
  return TYPES.get(extname(filename).toLowerCase()) ?? BYTES;
}
