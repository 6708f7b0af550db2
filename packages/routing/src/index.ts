export { datetime, float, int, path, str, uuid } from "./built-in-transformers.ts";
export { type HostTemplate, parseHost } from "./host-template.ts";
export type { PathParamsOf } from "./path-params.ts";
export { joinPaths, type PathTemplate, parsePath } from "./path-template.ts";
export { createRouter, type PathMatch, type RouteEntry, type RouteMatch, type Router } from "./router.ts";
export type { TemplateParam } from "./segment.ts";
export { type Transformer, type TransformerOptions, type Transformers, transformer } from "./transformer.ts";
