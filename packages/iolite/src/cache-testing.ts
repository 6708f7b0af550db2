export * from "@iolite/cache/testing";
