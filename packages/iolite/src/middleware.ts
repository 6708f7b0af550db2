export * from "@iolite/middleware";
