export * from "@iolite/security";
