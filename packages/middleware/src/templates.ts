import { html } from "@iolite/core";
import { type HttpRequest, type HttpResponse, IoliteError, type ResponseOptions } from "@iolite/types";
import type { Liquid, LiquidOptions } from "liquidjs";
import { csrfTokenOf } from "./csrf/csrf.ts";
import { existingFolder } from "./folder.ts";
import { lazy } from "./lazy.ts";
import { callback, checkOptions, either, flag, folder, listOf, object, type Rule } from "./options.ts";
import { cspNonceOf } from "./security-headers.ts";

type Filter = (value: never, ...args: never[]) => unknown;

export interface TemplateOptions {
  /** The folder of the templates, or several, of which the first that has a name wins. */
  readonly root: string | URL | readonly (string | URL)[];
  /** Values that every template sees. */
  readonly globals?: object;
  /** Your own filters. What they give is escaped like any value. */
  readonly filters?: Readonly<Record<string, Filter>>;
  /** Reads the files at each use. By default `page` does so when the app is in debug mode, and `render` never. */
  readonly reload?: boolean;
  /** Makes it an error to print a value that is not there. */
  readonly strict?: boolean;
}

/** A folder of Liquid templates. A name with no extension means a `.liquid` file. */
export interface Templates {
  /** Renders an HTML response. The template also sees `request`, `csrfToken`, `cspNonce` and the `pathFor` filter. */
  page(request: HttpRequest, name: string, data?: object, options?: ResponseOptions): Promise<HttpResponse>;
  /** Renders to a string, as for an e-mail. */
  render(name: string, data?: object): Promise<string>;
}

const functions: Rule = [
  "an object of functions",
  (value) => object[1](value) && Object.values(Object(value)).every(callback[1]),
];
/** A template cannot name a symbol, so it sees no more of the request than `viewOf` shows. */
const REQUEST = Symbol("request");

/**
 * Renders Liquid templates. Every value is escaped for HTML, unless its last filter is `raw`.
 *
 * @example
 * const views = templates({ root: "./templates" });
 * get("/", (_, request) => views.page(request, "home", { title: "Books" }));
 */
export function templates(options: TemplateOptions): Templates {
  const rules = {
    root: either(folder, listOf(folder)),
    globals: object,
    filters: functions,
    reload: flag,
    strict: flag,
  };
  checkOptions("templates()", options, rules, ["root"]);
  const { globals, filters = {}, reload, strict = false } = options;
  const root = [options.root].flat().map((each) => existingFolder(each, "templates()"));
  const cached = lazy(() => createEngine({ root, strictVariables: strict, cache: true }, filters));
  const fresh = lazy(() => createEngine({ root, strictVariables: strict, cache: false }, filters));

  async function render(name: string, data: object = {}, request?: HttpRequest): Promise<string> {
    const engine = await ((reload ?? request?.app.debug) ? fresh() : cached());
    try {
      // The engine writes a template's counters into its data, which may be shared.
      return await engine.renderFile(name, { ...data }, { globals: { ...globals, ...(request && viewOf(request)) } });
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new IoliteError("IOLITE_TEMPLATE_FAILED", `The template "${name}" cannot be rendered: ${reason}`, {
        route: request?.route?.label,
        cause,
      });
    }
  }

  return {
    page: async (request, name, data, responseOptions) => html(await render(name, data, request), responseOptions),
    render: (name, data) => render(name, data),
  };
}

/** The engine calls a function when a template names it, so a page that has no form sets no cookie. */
function viewOf(request: HttpRequest): object {
  const { method, path, params, user } = request;
  return {
    request: { method, path, params, user },
    csrfToken: () => csrfTokenOf(request),
    cspNonce: () => cspNonceOf(request),
    [REQUEST]: request,
  };
}

async function createEngine(options: LiquidOptions, filters: Readonly<Record<string, Filter>>): Promise<Liquid> {
  const { Liquid } = await import("liquidjs");
  const fixed = { extname: ".liquid", outputEscape: "escape", strictFilters: true, lenientIf: true } as const;
  const engine = new Liquid({ ...options, ...fixed });
  engine.registerFilter("pathFor", function (name: string, ...params: [string, unknown][]) {
    const request: HttpRequest | undefined = Reflect.get(this.context.globals, REQUEST);
    if (!request) throw new Error("pathFor needs a request: use page(), or pass the path as data");
    return request.pathFor(name, Object.fromEntries(params));
  });
  for (const [name, filter] of Object.entries(filters)) {
    engine.registerFilter(name, (...args) => Reflect.apply(filter, undefined, args));
  }
  return engine;
}
