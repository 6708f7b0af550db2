import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { App, ServeInterceptor, ServeOptions, Server } from "@iolite/core";
import type { AnyRegistry } from "@iolite/orm";
import { IoliteError } from "@iolite/types";
import { type AppModule, labelOf, namedModule, usualModules } from "./app-module.ts";
import { assertRecentNode } from "./node-version.ts";
import { findPackage, type Packages, packageMissing } from "./packages.ts";

type Exports = Readonly<Record<string, unknown>>;

interface Parts {
  app?: App;
  registry?: AnyRegistry;
}

const APP_EXPORTS = ["default", "app", "application"];
const FACTORIES = [...APP_EXPORTS, "createApp", "createApplication", "getApp", "getApplication", "makeApp"];

/** The user's project: its copies of Iolite's packages, its app and its registry, each loaded when first asked for. */
export class Project {
  /** The module of `--app` or `IOLITE_DEFAULT_APP`. */
  readonly #path: string | undefined;
  readonly #origin: string;
  /** The options with which the project's modules have called `serve()`, by app. */
  readonly served = new Map<App, ServeOptions>();
  /** Answers those calls. Set it before anything is loaded. */
  onServe: ServeInterceptor = async (_app, options) => idleServer(options);
  #prepared: Promise<void> | undefined;
  #core: Packages["core"] | undefined;
  #ormSettings: Packages["orm-settings"] | undefined;

  constructor(path: string | undefined) {
    this.#path = path ?? (process.env.IOLITE_DEFAULT_APP || undefined);
    this.#origin = path === undefined ? "IOLITE_DEFAULT_APP" : "--app";
  }

  /** The module that the user has named, if any. */
  get named(): AppModule | undefined {
    return this.#path === undefined ? undefined : namedModule(this.#path, this.#origin);
  }

  /** The project's own copy of a package, if it has one. */
  async findPackage<Name extends keyof Packages>(name: Name): Promise<Packages[Name] | undefined> {
    assertRecentNode();
    return await findPackage(name, this.#folder);
  }

  async package<Name extends keyof Packages>(name: Name): Promise<Packages[Name]> {
    const found = await this.findPackage(name);
    if (!found) throw packageMissing(name, this.#folder);
    return found;
  }

  /** Imports one of the user's files. Any of them may lead to a `main.ts` that serves. */
  async import(file: string): Promise<Exports> {
    await this.prepare();
    return await import(pathToFileURL(file).href);
  }

  /** Takes over `serve()`, and runs the preloads. Were the app imported first, it and they could wait for each other. */
  prepare(): Promise<void> {
    this.#prepared ??= (async () => {
      [this.#core, this.#ormSettings] = await Promise.all([this.findPackage("core"), this.findPackage("orm-settings")]);
      this.#core?.interceptServe((app, options, proceed) => {
        if (!this.served.has(app)) this.served.set(app, options);
        return this.onServe(app, options, proceed);
      });
      await this.#ormSettings?.evaluateSettingsOnceReady();
    })();
    return this.#prepared;
  }

  /** Lets `serve()` be itself again, for code that the user runs on purpose. */
  releaseServe(): void {
    this.onServe = (app, options, proceed) => proceed(app, options);
  }

  /** The app, which is not started here. */
  async app(): Promise<App> {
    const { app } = await this.load("app");
    if (app) return app;
    if (!this.#core && this.#modules().length > 0) throw packageMissing("core", this.#folder);
    throw new IoliteError("IOLITE_APP_NOT_FOUND", `There is no app in ${this.#searched()}.`, {
      hint: this.#hint('Export it as "app" or as the default'),
    });
  }

  async registry(): Promise<AnyRegistry> {
    const { registry } = await this.load("registry");
    if (registry) return registry;
    throw new IoliteError("IOLITE_REGISTRY_NOT_FOUND", `There is no registry in ${this.#searched()}.`, {
      hint: this.#hint('Export it as "db", call setInstance({ registry }) in a preload'),
    });
  }

  /** Imports modules until the wanted parts are found, and makes them the active instance. */
  async load(...wanted: (keyof Parts)[]): Promise<Parts> {
    await this.prepare();
    const preloaded = this.#activeParts();
    let parts = this.named ? {} : preloaded;
    for (const module of this.#modules()) {
      const lacking = wanted.filter((part) => !parts[part]);
      if (lacking.length > 0) parts = merge(parts, await this.#read(module, lacking));
    }
    // A named module may be a preload too, which has then set the instance already.
    const { app, registry } = merge(parts, this.named?.name ? { registry: preloaded.registry } : preloaded);
    if (registry) await this.#ormSettings?.setInstance({ registry, app });
    return { app, registry };
  }

  async #read(module: AppModule, wanted: readonly (keyof Parts)[]): Promise<Parts> {
    const before = this.#ormSettings?.getInstance();
    const activated = () => (this.#ormSettings?.getInstance() === before ? {} : this.#activeParts());
    const exports = await this.import(module.file);
    const { name } = module;
    if (name !== undefined && !(name in exports)) {
      throw new IoliteError(
        "IOLITE_APP_NOT_FOUND",
        `${this.#origin} names ${labelOf(module)}, which is not exported.`,
        {
          hint: `The module exports ${Object.keys(exports).join(", ") || "nothing"}.`,
        },
      );
    }
    const values = (names: readonly string[]) => (name === undefined ? names : [name]).map((each) => exports[each]);
    const parts: Parts = {
      app: values(APP_EXPORTS).find(this.#isApp) ?? (name ? undefined : (activated().app ?? this.#firstServed())),
      registry: values([]).find(isRegistry) ?? activated().registry ?? [exports.db, exports.default].find(isRegistry),
    };
    if (parts.app || wanted.every((part) => parts[part])) return parts;
    // The factory may be what sets the active instance, so it is also called for a registry.
    const made: unknown = await values(FACTORIES).find(isFactory)?.();
    return merge({ app: [made].find(this.#isApp), registry: activated().registry }, parts);
  }

  #activeParts(): Parts {
    const { app, registry } = this.#ormSettings?.getInstance() ?? {};
    return { app: [app].find(this.#isApp), registry: [registry].find(isRegistry) };
  }

  #firstServed(): App | undefined {
    return this.served.keys().next().value;
  }

  readonly #isApp = (value: unknown): value is App => this.#core?.isApp(value) ?? false;

  get #folder(): string {
    const { named } = this;
    return named ? dirname(named.file) : process.cwd();
  }

  #modules(): AppModule[] {
    const { named } = this;
    return named ? [named] : usualModules();
  }

  /** With no module to export from, the folder is the likelier mistake. */
  #hint(mend: string): string {
    const first = this.#modules().length > 0 ? mend : "Run the command at the project's root";
    return `${first}, or name it with --app ./file.ts#export.`;
  }

  #searched(): string {
    const labels = this.#modules().map(labelOf);
    return labels.join(" or ") || `${process.cwd()}, which has no main.ts, app.ts or application.ts, nor has its src/`;
  }
}

function merge(first: Parts, second: Parts): Parts {
  return { app: first.app ?? second.app, registry: first.registry ?? second.registry };
}

function isRegistry(value: unknown): value is AnyRegistry {
  const { tables, database }: Partial<AnyRegistry> = Object(value);
  return typeof tables === "function" && typeof database === "function";
}

function isFactory(value: unknown): value is () => unknown {
  return typeof value === "function";
}

/** What `serve()` gives a module that is imported only for its exports. */
function idleServer({ host = "127.0.0.1", port = 8000, tls }: ServeOptions): Server {
  const close = async () => {};
  return { url: `${tls ? "https" : "http"}://${host}:${port}`, port, close, [Symbol.asyncDispose]: close };
}
