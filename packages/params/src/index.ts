// A module that exports an input needs these to write its declaration.
export type { Input, SchemaInput, SchemaOutput, Upload, WirePart } from "@iolite/types";
export type { Accept } from "./body/media-types.ts";
export { type BodyOptions, body, type FieldOptions, field } from "./body.ts";
export { cookie } from "./cookie.ts";
export type { ParameterInput, ParameterOptions } from "./declaration.ts";
export { header } from "./header.ts";
export { param } from "./param.ts";
export { query } from "./query.ts";
export { type UploadOptions, type UploadsOptions, upload, uploads } from "./upload.ts";
