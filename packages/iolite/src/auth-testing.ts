export * from "@iolite/auth/testing";
