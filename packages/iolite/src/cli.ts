export * from "@iolite/cli";
