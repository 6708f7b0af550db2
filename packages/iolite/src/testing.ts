export * from "@iolite/testing";
