import { type Binding, IoliteError } from "@iolite/types";
import { type App, INSIDE, isApp } from "../app/app.ts";
import { type AppContext, createContext } from "../app/context.ts";
import { runAll } from "../app/lifespan.ts";
import { resolveOptions } from "../app/options.ts";
import type { Group, Mountable, Routes } from "../routes/include.ts";
import { checkOptions } from "./check-options.ts";

/** What a group holds, once imported. */
export type Content = Routes | App | Mountable;

/** The asynchronous half of a start: it imports lazy includes, and claims each app for this run. */
export class Loader {
  readonly loaded = new Map<Group, Content>();
  /** Parents come before their children. */
  readonly apps = new Map<App, AppContext>();
  readonly #lastSteps: (() => unknown)[] = [];
  readonly #overrides: readonly Binding[];

  constructor(overrides: readonly Binding[]) {
    this.#overrides = overrides;
  }

  async loadApp(app: App, parent: AppContext | undefined, trail: readonly Group[]): Promise<AppContext> {
    const inside = app[INSIDE];
    const options = await resolveOptions(inside.options, {
      isChild: parent !== undefined,
      onDispose: (step) => void this.#lastSteps.push(step),
    });
    checkOptions(options, "app", "The app");
    const context = createContext(app, options, parent, this.#overrides);
    inside.context = context;
    this.apps.set(app, context);
    await this.#loadRoutes(inside.routes, context, trail);
    return context;
  }

  /** Ends each app's life, children first, and lets go of it. Gives the errors of the steps that failed. */
  async unload(): Promise<unknown[]> {
    const errors: unknown[] = [];
    const lives = [...this.apps.values()].map(({ life }) => life).reverse();
    for (const life of lives) errors.push(...(await life.endWork()));
    for (const life of lives) errors.push(...(await life.end()));
    errors.push(...(await runAll(() => this.#lastSteps.pop())));
    for (const app of this.apps.keys()) app[INSIDE].context = undefined;
    return errors;
  }

  async #loadRoutes(routes: Routes, context: AppContext, trail: readonly Group[]): Promise<void> {
    for (const group of routes) {
      if (group?.kind !== "group") continue;
      if (trail.includes(group)) throw invalid(group, "holds itself", "Take the include out of its own routes.");
      if (this.loaded.has(group)) continue;
      checkOptions(group.options, "group", nameOf(group));

      let content = await importContent(group);
      // A child that runs elsewhere keeps that run to itself.
      if (isApp(content) && content.isRunning && !this.apps.has(content)) content = content.copy();
      this.loaded.set(group, content);
      const inner = [...trail, group];
      if (Array.isArray(content)) await this.#loadRoutes(content, context, inner);
      else if (isApp(content) && this.apps.has(content)) await this.#loadRoutes(content[INSIDE].routes, context, inner);
      else if (isApp(content)) await this.loadApp(content, context, inner);
    }
  }
}

/** An import takes no argument, a fetch handler one, and a Node handler two or three. */
export function isLazy(source: unknown): source is () => Promise<object> {
  return typeof source === "function" && source.length === 0;
}

async function importContent(group: Group): Promise<Content> {
  const { routes, app, pattern } = group.options;
  if ((routes === undefined) === (app === undefined)) {
    throw invalid(group, `has ${routes ? "both routes and an app" : "neither routes nor an app"}`, "Give one of them.");
  }
  const key = routes ? "routes" : "app";
  const fits = routes ? Array.isArray : isMountable;
  const source: unknown = routes ?? app;
  if (!isLazy(source)) {
    if (pattern !== undefined) throw invalid(group, "has a pattern but imports nothing", "Remove the pattern.");
    // Checked just here.
    if (fits(source)) return source as Content;
    const hint = routes ? "Give a list, or () => import(…)." : "Give an app, a fetch handler or a Node handler.";
    throw invalid(group, `has a wrong "${key}"`, hint);
  }

  const module = Object(await source());
  const content: unknown = (pattern === undefined ? [module, module[key], module.default] : [module[pattern]]).find(
    fits,
  );
  // Checked by `find`.
  if (content) return content as Content;
  throw invalid(
    group,
    `imports a module with no fitting export "${pattern ?? key}"`,
    `It exports ${Object.keys(module).join(", ") || "nothing"}; name the right one with pattern.`,
  );
}

function isMountable(value: unknown): boolean {
  return typeof value === "function" || typeof Object(value).fetch === "function";
}

function nameOf({ host, prefix }: Group): string {
  return host === undefined ? `include("${prefix}")` : `host("${host}")`;
}

function invalid(group: Group, problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_INCLUDE_INVALID", `${nameOf(group)} ${problem}.`, { hint });
}
