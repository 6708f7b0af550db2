import type { HostTemplate, Transformers } from "@iolite/routing";
import type { Binding, ErrorHandler, LevelOptions, Limits } from "@iolite/types";
import type { App } from "../app/app.ts";
import type { Layer } from "../pipeline/middleware.ts";

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = {
  bodySize: 4 * MIB,
  multipartSize: 100 * MIB,
  spoolSize: MIB,
  fields: 1000,
  files: 1000,
  depth: 64,
  messageSize: MIB,
};

export interface Level {
  readonly options: LevelOptions;
  readonly app: App;
  /** The child app that this level mounts, which takes its dependencies and error handlers too. */
  readonly mounts?: App;
}

/** A spot in the tree of levels, with all that leads to it. */
export interface Place {
  readonly app: App;
  readonly levels: readonly Level[];
  readonly prefix: string;
  readonly host: HostTemplate | undefined;
  readonly transformers: Transformers;
  readonly limits: Limits;
  /** The names of its levels, joined. */
  readonly name: string | undefined;
  /** The same, up to and with its app's level. */
  readonly appName: string | undefined;
}

export function rootPlace(app: App): Place {
  const limits = DEFAULT_LIMITS;
  return {
    app,
    levels: [],
    prefix: "",
    host: undefined,
    transformers: {},
    limits,
    name: undefined,
    appName: undefined,
  };
}

/** The place one level further in. */
export function descend(from: Place, options: LevelOptions & { transformers?: Transformers }, mounts?: App): Place {
  const limits = options.limits && Object.entries(options.limits).filter(([, value]) => value !== undefined);
  return {
    ...from,
    levels: [...from.levels, { options, app: from.app, mounts }],
    transformers: options.transformers ? { ...from.transformers, ...options.transformers } : from.transformers,
    limits: limits ? { ...from.limits, ...Object.fromEntries(limits) } : from.limits,
    name: from.name && options.name ? `${from.name}:${options.name}` : options.name || from.name,
  };
}

/** What one app's levels provide at a place, nearest first. */
export function bindingsAt(place: Place, app: App): Binding[] {
  return ownLevels(place, app).flatMap(({ options }) => options.dependencies ?? []);
}

/** One app's error handlers at a place, nearest first. */
export function errorsAt(place: Place, app: App): ErrorHandler[] {
  return ownLevels(place, app).flatMap(({ options }) => options.errors ?? []);
}

/** The middleware of a place, outermost first. */
export function layersAt(place: Place): Layer[] {
  return place.levels.flatMap(({ options, app }) =>
    (options.middleware ?? []).map((middleware) => ({ middleware, errors: errorsAt(place, app) })),
  );
}

function ownLevels(place: Place, app: App): Level[] {
  return place.levels.filter((level) => level.app === app || level.mounts === app).reverse();
}
