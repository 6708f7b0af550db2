import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { HttpError, type HttpRequest, type HttpResponse } from "@iolite/types";

const SOURCES = {
  "admin.css": { type: "text/css", files: ["theme.css", "layout.css", "list.css", "form.css"] },
  "admin.js": { type: "text/javascript", files: ["admin.js"] },
  "icon.svg": { type: "image/svg+xml", files: ["icon.svg"] },
};

interface Asset {
  readonly type: string;
  readonly body: string;
  readonly version: string;
}

let loaded: ReadonlyMap<string, Asset> | undefined;

function assets(): ReadonlyMap<string, Asset> {
  loaded ??= new Map(
    Object.entries(SOURCES).map(([name, { type, files }]) => {
      const body = files.map((file) => readFileSync(new URL(`../../assets/${file}`, import.meta.url), "utf8")).join("");
      return [name, { type, body, version: createHash("sha256").update(body).digest("hex").slice(0, 12) }];
    }),
  );
  return loaded;
}

/** An address that changes with the file, so that a browser may keep it for good. */
export function assetPath(base: string, name: keyof typeof SOURCES): string {
  return `${base}/assets/${name}?v=${assets().get(name)?.version}`;
}

export function sendAsset(request: HttpRequest, name: string): HttpResponse {
  const asset = assets().get(name);
  if (!asset) throw new HttpError(404);
  const caching = request.query.get("v") === asset.version ? "public, max-age=31536000, immutable" : "no-cache";
  const headers = { "content-type": `${asset.type}; charset=utf-8`, "cache-control": caching };
  return request.createResponse(asset.body, { status: 200, headers });
}
