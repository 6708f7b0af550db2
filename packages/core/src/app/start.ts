import type { Binding, PluginRoute } from "@iolite/types";
import { flatten, type Leaf, leafAt, type Tree } from "../plan/flatten.ts";
import { Loader } from "../plan/load.ts";
import { Names } from "../plan/names.ts";
import { planRoute, type RoutePlan } from "../plan/route-plan.ts";
import { RouteTable } from "../plan/table.ts";
import { planTrust } from "../request/forwarded.ts";
import type { App } from "./app.ts";
import type { AppContext } from "./context.ts";
import { Runtime } from "./runtime.ts";

/** Loads, plans and starts an app with its children. If any of that fails, what had started is undone. */
export async function startRuntime(root: App, overrides: readonly Binding[], { hooks = true } = {}): Promise<Runtime> {
  const loader = new Loader(overrides);
  try {
    const context = await loader.loadApp(root, undefined, []);
    const tree = flatten(root, loader.loaded);
    const names = new Names(tree.leaves);
    const plans = tree.leaves.map((leaf) => planRoute(leaf, overrides));
    publish(loader.apps, tree, plans, names);

    const added = (await setUpPlugins(loader.apps, tree)).filter((leaf) => !isDeclared(leaf, tree.leaves));
    for (const leaf of added) names.add(leaf);
    plans.unshift(...added.map((leaf) => planRoute(leaf, overrides)));
    publish(loader.apps, tree, plans, names);

    const table = new RouteTable(plans, tree);
    const trust = planTrust(context.options.trustProxy);
    if (hooks) {
      for (const { life } of loader.apps.values()) await life.begin();
      for (const { life } of loader.apps.values()) await life.beginWork();
    }
    return new Runtime({ table, names, trust, urls: context.urls, logger: context.logger, end: () => loader.unload() });
  } catch (error) {
    const { logger } = root;
    for (const err of await loader.unload()) logger.error({ err }, "Clean-up after a failed start failed");
    throw error;
  }
}

/** Tells each app its routes and names. */
function publish(apps: ReadonlyMap<App, AppContext>, tree: Tree, plans: readonly RoutePlan[], names: Names): void {
  for (const [app, context] of apps) {
    context.routes = plans
      .filter(({ place }) => place.levels.some((level) => level.app === app))
      .map(({ info }) => info);
    context.names = names;
    context.appName = tree.apps.find((place) => place.app === app)?.appName;
  }
}

async function setUpPlugins(apps: ReadonlyMap<App, AppContext>, tree: Tree): Promise<Leaf[]> {
  const added: Leaf[] = [];
  for (const [app, { options, routes, life }] of apps) {
    const places = tree.apps.filter((place) => place.app === app);
    const owners = new Set(places.flatMap(({ levels }) => levels.map((level) => level.app)));
    const parents = [...owners].filter((owner) => owner !== app);
    const addRoute = ({ methods, path, handler, ...rest }: PluginRoute) => {
      for (const place of places) added.push(leafAt(place, { kind: "http", methods, path, handler, options: rest }));
    };
    for (const plugin of options.plugins ?? []) {
      await plugin.setup({
        app,
        parents,
        routes,
        addRoute,
        onStartup: (hook) => void life.startup.push(hook),
        onShutdown: (hook) => void life.shutdown.push(hook),
        afterStartup: (hook) => void life.afterStartup.push(hook),
        beforeShutdown: (hook) => void life.beforeShutdown.push(hook),
      });
    }
  }
  return added;
}

/** A plugin's route gives way to one that the app declares itself. */
function isDeclared({ path, place, methods }: Leaf, declared: readonly Leaf[]): boolean {
  return declared.some(
    (own) =>
      own.path.source === path.source &&
      own.place.host?.source === place.host?.source &&
      own.methods.some((method) => methods.includes(method)),
  );
}
