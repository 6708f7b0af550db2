export * from "@iolite/orm-settings";
