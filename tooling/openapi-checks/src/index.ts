export { checkAnswers } from "./answers.ts";
export { openPage, tryWithPassword } from "./pages.ts";
export { typeErrors } from "./type-errors.ts";
export { validationErrors } from "./validation.ts";
