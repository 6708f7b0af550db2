import { stat } from "node:fs/promises";
import { extname, join } from "node:path";
import { type Group, get, include, redirect, sendFile } from "@iolite/core";
import { type Duration, HttpError, type HttpRequest, type HttpResponse, toSeconds } from "@iolite/types";
import { existingFolder } from "./folder.ts";
import { checkOptions, duration, either, flag, folder, invalidOption, oneOf, type Rule, text } from "./options.ts";
import { addVary } from "./vary.ts";

export interface StaticFilesOptions {
  /** The folder to serve. Nothing outside it is sent, also through a link, and no name that starts with a dot. */
  readonly root: string | URL;
  /** The file that answers for a folder. The default is `index.html`. */
  readonly index?: string | false;
  /** The file that a browser is given when it navigates to a path that has none: a single-page app's `index.html`. */
  readonly fallback?: string;
  /** How long a browser may use a file without asking again. By default, and for HTML, it always asks. */
  readonly maxAge?: Duration;
  /** Promises that a file never changes within `maxAge`, as one with a hash in its name does not. */
  readonly immutable?: boolean;
  /** For `pathFor(name, { path })`. */
  readonly name?: string;
}

const HIDDEN = /(?:^|[/\\])\.|\0/;
const inRoot: Rule = ["a file's path inside the root", (value) => text[1](value) && !HIDDEN.test(String(value))];

/**
 * Serves a folder under a prefix, with ranges and conditional requests. It goes in `routes`, so the middleware and
 * permissions of its levels apply.
 *
 * @example staticFiles("/static", { root: "./public", maxAge: "1h" })
 */
export function staticFiles(prefix: string, options: StaticFilesOptions): Group<string, never> {
  if (typeof prefix !== "string") {
    throw invalidOption("staticFiles() has no prefix.", 'Write staticFiles("/", { root }).');
  }
  const rules = { index: either(inRoot, oneOf(false)), fallback: inRoot, maxAge: duration, immutable: flag };
  checkOptions("staticFiles()", options, { root: folder, ...rules, name: text }, ["root"]);
  const { index = "index.html", fallback, name } = options;
  const root = existingFolder(options.root, "staticFiles()");
  const caching = cacheControl(options);

  const exists = async (file: string) => (await stat(join(root, file)).catch(() => undefined))?.isFile() === true;
  // A page names the current scripts and styles, so an old copy of it would outlive them.
  const send = (file: string) =>
    sendFile(file, { root, headers: { "cache-control": /^\.html?$/i.test(extname(file)) ? "no-cache" : caching } });

  async function answer(path: string, request: HttpRequest): Promise<HttpResponse> {
    // `sendFile` refuses these too, but looking first would tell a caller which of them exist.
    if (HIDDEN.test(path)) throw new HttpError(404);
    if (await exists(path)) return send(path);
    if (index && (await exists(join(path, index)))) {
      return request.path.endsWith("/") ? send(join(path, index)) : withSlash(request);
    }
    if (fallback === undefined) throw new HttpError(404);
    // A missing script, or a mistyped API path, has to stay a 404.
    addVary(request.response.headers, "Accept");
    if (!request.headers.get("accept")?.includes("text/html")) throw new HttpError(404);
    return send(fallback);
  }

  const files = get("/{path:path}", { name, includeInSchema: false }, ({ path }, request) => answer(path, request));
  // The typed client has no use for a route that matches every path.
  return include(prefix, { routes: [files] }) as Group as Group<string, never>;
}

function cacheControl({ maxAge, immutable }: StaticFilesOptions): string {
  if (maxAge === undefined) {
    if (immutable) throw invalidOption("staticFiles() is immutable but has no maxAge.", 'Add maxAge: "365d".');
    return "no-cache";
  }
  return `max-age=${Math.floor(toSeconds(maxAge, "The maxAge of staticFiles()"))}${immutable ? ", immutable" : ""}`;
}

/** An index page's relative links need the slash. The location is relative, so no path can make it name another host. */
function withSlash({ path, queryString }: HttpRequest): HttpResponse {
  return redirect(`.${path.slice(path.lastIndexOf("/"))}/${queryString && `?${queryString}`}`, { status: 308 });
}
