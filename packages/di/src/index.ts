export { type Container, type ContainerOptions, createContainer, type PreparedInputs } from "./container.ts";
export { currentRequest } from "./current-request.ts";
export { type Dependency, dependency } from "./dependency.ts";
export { factory } from "./factory.ts";
export { provide } from "./provide.ts";
export type { DependencyOptions, DependencyScope } from "./recipe.ts";
