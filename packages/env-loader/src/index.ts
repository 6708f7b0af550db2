export { type Cast, type CastName, type CastResult, type CastTypes, castValue } from "./cast.ts";
export { type Env, loadEnv } from "./env.ts";
export { EnvError } from "./env-error.ts";
export type { EnvFile, EnvOptions, EnvSources } from "./options.ts";
