export { type ClientOptions, createClient } from "./create-client.ts";
export { readResult } from "./read-result.ts";
export { type CallDefaults, prepareCall } from "./request/prepare.ts";
export type { Call, Calls, Client, OptionsOf, ResultOf, UntypedClient } from "./types/client.ts";
export type { Endpoint } from "./types/endpoints.ts";
export type { Jsonified } from "./types/json.ts";
export type { FetchInit, HeaderValues, UntypedOptions } from "./types/options.ts";
export type { Result } from "./types/result.ts";
