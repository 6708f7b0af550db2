export { type BackendContractOptions, testCacheBackend } from "./contract.ts";
