export * from "@iolite/core";
