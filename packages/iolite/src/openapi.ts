export * from "@iolite/openapi";
