export * from "./servers.ts";
export { type DatabaseSuite, describeDatabases, describeWith } from "./suites.ts";
