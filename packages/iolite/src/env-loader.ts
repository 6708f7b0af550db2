export * from "@iolite/env-loader";
