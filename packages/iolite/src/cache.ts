export * from "@iolite/cache";
