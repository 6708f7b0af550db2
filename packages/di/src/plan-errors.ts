import { type InputSite, IoliteError } from "@iolite/types";

function chainTo(site: InputSite, name: string): string {
  return [...site.chain, name].join(" → ");
}

/** Says where `name` was asked for, as in ` (GET /books: report → pageSize)`. */
function trail(site: InputSite, name: string): string {
  return ` (${site.route ? `${site.route.label}: ` : ""}${chainTo(site, name)})`;
}

export function missingBinding(site: InputSite, name: string): IoliteError {
  const route = site.route?.label;
  const via = site.chain.length > 0 ? ` (${chainTo(site, name)})` : "";
  const problem = route
    ? `${route} needs "${name}", which no level provides${via}.`
    : `"${name}" is needed, but nothing provides it${via}.`;
  const levels = route ? "the route, an include or the app" : "the dependencies of the app or the container";
  return new IoliteError("IOLITE_DEPENDENCY_MISSING", problem, {
    hint: `Add provide(${name}, …) to ${levels}.`,
    route,
  });
}

export function cycle(site: InputSite, name: string): IoliteError {
  return new IoliteError("IOLITE_INPUT_CYCLE", `"${name}" needs itself${trail(site, name)}.`, {
    hint: "Move what they share into a dependency of its own. A provide() cannot ask for what it replaces.",
    route: site.route?.label,
  });
}

export function outlives(site: InputSite, holder: string, name: string): IoliteError {
  const problem = `The app-scoped "${holder}" needs "${name}", which lasts for one request${trail(site, name)}.`;
  return new IoliteError("IOLITE_DEPENDENCY_SCOPE", problem, {
    hint: `Give "${holder}" the request scope or, if "${name}" is a dependency, give that scope: "app".`,
    route: site.route?.label,
  });
}

export function needsRequest(site: InputSite, name: string): IoliteError {
  const problem = `"${name}" is read from a request, and there is none here${trail(site, name)}.`;
  return new IoliteError("IOLITE_INPUT_NEEDS_REQUEST", problem, {
    hint: "Pass the value in as an argument, or provide() another way to make the dependency that asks for it.",
  });
}

/** For an input that claims to be `standalone` and reaches for what its scope lacks. */
export function notInScope(what: string): IoliteError {
  return new IoliteError("IOLITE_SCOPE_MISUSED", `An input used ${what}, which this scope does not have.`, {
    hint: "Mark an input as standalone only if it needs no request.",
  });
}
