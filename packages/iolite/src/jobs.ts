export * from "@iolite/jobs";
