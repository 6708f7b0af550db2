export * from "@iolite/client";
