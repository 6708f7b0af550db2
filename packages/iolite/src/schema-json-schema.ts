export * from "@iolite/schema/json-schema";
