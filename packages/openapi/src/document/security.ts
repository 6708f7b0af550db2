import type { AppInfo, RouteInfo, SecurityDescription } from "@iolite/types";
import { isInput } from "../config/check.ts";
import type { OpenApiConfig } from "../config/config.ts";
import { freeName } from "./free-name.ts";
import { groupBy, withoutRepeats } from "./merge.ts";
import type { SecurityRequirement, SecurityScheme } from "./objects.ts";

/** The security schemes of one document, gathered as requirements name them. */
export class Security {
  /** What holds for an operation that says nothing. */
  readonly global: SecurityRequirement[] | undefined;
  readonly #schemes: Map<string, SecurityScheme>;
  readonly #app: AppInfo;

  constructor(app: AppInfo, { security, securitySchemes = {} }: OpenApiConfig) {
    this.#app = app;
    this.#schemes = new Map(Object.entries(securitySchemes));
    const site = { key: "security", chain: [], route: undefined, app, bindings: app.bindings };
    this.global = security?.flatMap((entry) =>
      isInput(entry) ? this.#require(entry.describe?.(site).security ?? []) : entry,
    );
  }

  of(route: RouteInfo): SecurityRequirement[] | undefined {
    const { security } = route.describe();
    if (security.length > 0) return this.#require(security);
    const optsOut = route.levels.findLast((level) => level.security)?.security?.length === 0;
    return optsOut && this.global ? [] : undefined;
  }

  schemes(): Record<string, SecurityScheme> {
    return Object.fromEntries([...this.#schemes].map(([name, scheme]) => [name, this.#underRootPath(scheme)]));
  }

  #require(alternatives: readonly (readonly SecurityDescription[])[]): SecurityRequirement[] {
    const requirements = alternatives.map((together) => {
      const named = together.map((each) => ({ name: this.#register(each), scopes: each.scopes ?? [] }));
      // In the order of the names, so that the same schemes met in another order are known as a repeat.
      const groups = groupBy(named, ({ name }) => name).sort(([a], [b]) => (a.name < b.name ? -1 : 1));
      return Object.fromEntries(groups.map((uses) => [uses[0].name, [...new Set(uses.flatMap((use) => use.scopes))]]));
    });
    return withoutRepeats(requirements);
  }

  /** Two schemes of one kind have the same name unless they were given their own. */
  #register({ name, scheme }: SecurityDescription): string {
    const text = JSON.stringify(scheme);
    const free = freeName(name, (each) => JSON.stringify(this.#schemes.get(each) ?? scheme) !== text);
    this.#schemes.set(free, scheme);
    return free;
  }

  /** Resolved against the server `/api`, both `token` and `/token` would be `/token`, which the proxy does not serve. */
  #underRootPath(scheme: SecurityScheme): SecurityScheme {
    const { rootPath, routes } = this.#app;
    if (!rootPath || !scheme.flows) return scheme;
    const flows = JSON.parse(JSON.stringify(scheme.flows), (key, value: unknown) => {
      if (!/^(authorization|token|refresh)Url$/.test(key) || typeof value !== "string") return value;
      const path = value.replace(/^\/?/, "/");
      return routes.some(({ template }) => template === path) ? rootPath + path : value;
    });
    return { ...scheme, flows };
  }
}
