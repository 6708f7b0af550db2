export type { JsonSchema } from "./describe/convert.ts";
export { createDescriber, type Describer, type DescriberOptions } from "./describe/describer.ts";
