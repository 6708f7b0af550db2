export * from "@iolite/types";
