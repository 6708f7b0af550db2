import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { HttpError, type HttpRequest, type HttpResponse, IoliteError } from "@iolite/types";
import { resource, send } from "../serve/resource.ts";

/** The same folder from `src/` and from `dist/`. The build fills it, with every file gzipped. */
const FOLDER = new URL("../../dist/assets/", import.meta.url);

export const BUNDLES = {
  swagger: { js: "swagger-ui-bundle.js", css: "swagger-ui.css" },
  redoc: { js: "redoc.standalone.js", css: undefined },
  elements: { js: "web-components.min.js", css: "styles.min.css" },
  rapidoc: { js: "rapidoc-min.js", css: undefined },
};

const FILES = Object.values(BUNDLES).flatMap(({ js, css }) => (css ? [js, css] : [js]));
const TAKES_GZIP = /(?:^|,)\s*gzip\s*(?:,|$|;\s*q=(?:1|0\.\d*[1-9]))/i;
const unzip = promisify(gunzip);

/** Reads the file for each request: they are rare, and the bundles would be megabytes to hold. */
export async function sendAsset(request: HttpRequest): Promise<HttpResponse> {
  const file = FILES.find((name) => name === request.params.file);
  if (!file) throw new HttpError(404);
  const zipped = await readZipped(file);
  const asset = resource(`text/${file.endsWith(".css") ? "css" : "javascript"}; charset=utf-8`, zipped);
  const vary = "Accept-Encoding";
  return TAKES_GZIP.test(request.headers.get("accept-encoding") ?? "")
    ? send(request, asset, { vary, "content-encoding": "gzip" })
    : send(request, { ...asset, body: await unzip(zipped) }, { vary });
}

export async function readAsset(file: string): Promise<string> {
  return String(await unzip(await readZipped(file)));
}

async function readZipped(file: string): Promise<Uint8Array> {
  try {
    return await readFile(new URL(`${file}.gz`, FOLDER));
  } catch (cause) {
    throw new IoliteError("IOLITE_OPENAPI_ASSET_MISSING", `${file} cannot be read from @iolite/openapi.`, {
      hint: "Keep the package out of a bundle, or give the viewer a jsUrl and cssUrl. In a clone, build the package.",
      cause,
    });
  }
}
