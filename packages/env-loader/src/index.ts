export type { Cast, CastName, CastResult, CastTypes } from "./cast.ts";
export { type Env, loadEnv } from "./env.ts";
export { EnvError } from "./env-error.ts";
export type { EnvFile, EnvOptions, EnvSources } from "./options.ts";
