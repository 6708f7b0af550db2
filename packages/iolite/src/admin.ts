export * from "@iolite/admin";
