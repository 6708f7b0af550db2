export * from "@iolite/orm";
