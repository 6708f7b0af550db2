// For @iolite/settings. None of this is promised to users.
export { type CastOutcome, castValue } from "./cast.ts";
// Here too, so that a start loads only one of the two entries.
export { loadEnv } from "./env.ts";
