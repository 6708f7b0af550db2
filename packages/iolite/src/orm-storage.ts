export * from "@iolite/orm/storage";
