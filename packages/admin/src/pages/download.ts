import { stream } from "@iolite/core";
import type { ColumnInfo } from "@iolite/orm";
import { getStorage } from "@iolite/orm/storage";
import { HttpError, type HttpResponse } from "@iolite/types";
import { openRow, openSection, type Visit } from "../site/visit.ts";

const PREVIEWABLE = /\.(png|jpe?g|gif|webp|avif|bmp)$/i;

export function holdsFile({ kind, relation }: ColumnInfo): boolean {
  return !relation && (kind === "file" || kind === "image" || kind === "binary");
}

/** The media type of a stored image that browsers can show. */
export function previewType({ kind }: ColumnInfo, value: unknown): string | undefined {
  const extension = kind === "image" ? PREVIEWABLE.exec(String(value))?.[1]?.toLowerCase() : undefined;
  return extension && `image/${extension === "jpg" ? "jpeg" : extension}`;
}

/** Sends a row's file to those who may view the row. It is always a download, so an uploaded page never runs here. */
export async function sendStoredFile(visit: Visit): Promise<HttpResponse> {
  const { request } = visit;
  const section = openSection(visit, "view");
  const column = section.columns.filter(holdsFile).find(({ name }) => name === request.query.get("field"));
  const value = column && (await openRow(visit, section))[column.name];
  if (!column || !value) throw new HttpError(404, "The row has no such file.");
  const name = value instanceof Uint8Array ? `${column.name}.bin` : String(value).replace(/^.*\//, "");
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  const headers = {
    "content-type": previewType(column, value) ?? "application/octet-stream",
    "content-disposition": `attachment; filename*=UTF-8''${encoded}`,
    "cache-control": "no-store",
  };
  if (value instanceof Uint8Array) return request.createResponse(value, { status: 200, headers });
  const content = await getStorage(column.options.storage)
    .open(String(value))
    .catch((cause: unknown) => {
      request.app.logger.warn({ err: cause }, "The admin could not open a stored file");
      throw new HttpError(404, "The storage could not open this file.", { cause });
    });
  return stream(content, { headers });
}
