export * from "@iolite/settings";
