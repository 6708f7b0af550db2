export * from "@iolite/routing";
