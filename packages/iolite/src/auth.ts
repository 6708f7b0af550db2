export * from "@iolite/auth";
