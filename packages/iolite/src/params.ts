export * from "@iolite/params";
