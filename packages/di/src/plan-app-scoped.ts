import type { AnyInput, InputSite } from "@iolite/types";
import { appScopeAt, type Instance } from "./app-scope.ts";
import { outlives } from "./plan-errors.ts";
import { isDependency, recipeAt } from "./recipe.ts";
import { walkInputs } from "./walk-inputs.ts";

/** Plans an app-scoped dependency with all that it needs, and gives the function that gets its value. */
export function planAppScoped(dependency: AnyInput, origin: InputSite): () => unknown {
  const scope = appScopeAt(origin);
  const holder = dependency.name ?? origin.key;
  // A shared value belongs to no route, so other packages' inputs are not shown the one that happened to ask.
  const routeless = (site: InputSite): InputSite => ({ ...site, route: undefined });

  const instance = walkInputs<Instance>(dependency, origin, {
    enter(input, site) {
      const recipe = isDependency(input) ? recipeAt(site, input) : undefined;
      if (!input.standalone || recipe?.scope === "request") throw outlives(site, holder, input.name ?? site.key);
      return recipe?.inputs ?? input.children?.(routeless(site)) ?? {};
    },
    leave(input, site, children) {
      const recipe = isDependency(input) ? recipeAt(site, input) : undefined;
      const maker = recipe ?? site.bindings.find((binding) => binding.target === input) ?? input;
      return scope.intern(maker, { read: recipe?.read ?? input.plan(routeless(site)), children });
    },
  });
  return () => scope.get(instance);
}
