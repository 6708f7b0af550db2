import { HttpError, type RequestHeaders, type ResponseHeaders } from "@iolite/types";

const withoutWeakMark = (tag: string) => tag.trim().replace(/^W\//, "");

/** Tells whether the caller's copy is current (RFC 9110, section 13.1). */
export function isFresh(asked: RequestHeaders, answer: ResponseHeaders): boolean {
  const tags = asked.get("if-none-match");
  if (tags !== null) {
    return (
      tags === "*" ||
      tags
        .split(",")
        .map(withoutWeakMark)
        .includes(withoutWeakMark(answer.get("etag") ?? ""))
    );
  }
  return Date.parse(answer.get("last-modified") ?? "") <= Date.parse(asked.get("if-modified-since") ?? "");
}

/** The one range asked for, `end` exclusive. Several ranges, a malformed one or a stale `If-Range` mean the whole. */
export function requestedRange(asked: RequestHeaders, answer: ResponseHeaders, size: number) {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(asked.get("range") ?? "") ?? [];
  if (!first && !last) return undefined;
  if (first && last && Number(last) < Number(first)) return undefined;
  const condition = asked.get("if-range");
  if (condition !== null && condition !== answer.get("etag") && condition !== answer.get("last-modified")) {
    return undefined;
  }
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  if (start >= size) throw new HttpError(416, undefined, { headers: { "content-range": `bytes */${size}` } });
  return { start, end };
}
