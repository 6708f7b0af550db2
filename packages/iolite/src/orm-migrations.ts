export * from "@iolite/orm/migrations";
