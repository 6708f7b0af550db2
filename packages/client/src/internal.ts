// For @iolite/testing. None of this is promised to users.
export { readResult } from "./read-result.ts";
export { prepareCall } from "./request/prepare.ts";
export { toJson } from "./request/text.ts";
