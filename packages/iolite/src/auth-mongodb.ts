export * from "@iolite/auth/mongodb";
