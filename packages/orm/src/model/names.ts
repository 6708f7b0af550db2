/** `createdAt` as `created_at`, and `avatarURL` as `avatar_url`. The `SnakeCase` type follows the same rule. */
export function snakeCase(name: string): string {
  return name.replace(/([a-z\d])(?=[A-Z])/g, "$1_").toLowerCase();
}

export function capitalize(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function uncapitalize(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

export type SnakeCase<
  Name extends string,
  Done extends string = "",
  Gap extends string = "",
> = Name extends `${infer Letter}${infer Rest}`
  ? Letter extends Lowercase<Letter>
    ? SnakeCase<Rest, `${Done}${Letter}`, Letter extends "_" ? "" : "_">
    : SnakeCase<Rest, `${Done}${Gap}${Lowercase<Letter>}`>
  : Done;
