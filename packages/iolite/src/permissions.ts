export * from "@iolite/permissions";
