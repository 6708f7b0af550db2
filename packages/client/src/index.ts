export { type ClientOptions, createClient } from "./create-client.ts";
export type { CallDefaults } from "./request/prepare.ts";
export type { Call, Calls, Client, OptionsOf, ResultOf, UntypedClient } from "./types/client.ts";
export type { Endpoint } from "./types/endpoints.ts";
export type { Jsonified } from "./types/json.ts";
export type { CallHeaders, FetchInit, UntypedOptions } from "./types/options.ts";
export type { Result } from "./types/result.ts";
