export * from "@iolite/schema";
