import type { HttpRequest, Input } from "@iolite/types";

/** The request, for a factory that wants it. App scope, jobs and directives refuse it at start. */
export const currentRequest: Input<HttpRequest> = Object.freeze<Input<HttpRequest>>({
  name: "currentRequest",
  phase: "dependency",
  plan: () => (scope) => scope.request,
});
