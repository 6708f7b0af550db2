export * from "@iolite/di";
