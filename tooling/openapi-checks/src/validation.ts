import { Validator } from "@seriousme/openapi-schema-validator";
import { compilerFor, type Document } from "./document.ts";

// Shared, because each new one would compile OpenAPI's own schema again.
const validator = new Validator();

/** Lists a document's faults. It may be JSON or YAML text. Await one call before the next. */
export async function validationErrors(document: object | string): Promise<unknown[]> {
  // It takes text without a line break for a file's name.
  const { errors = [] } = await validator.validate(typeof document === "string" ? `${document}\n` : { ...document });
  if (errors.length > 0) return [errors].flat();

  // The validator takes any object for a schema, so Ajv is shown each one.
  const parsed = validator.specification as unknown as Document;
  const compile = compilerFor(parsed);
  const schemas = Object.values(parsed.components?.schemas ?? {});
  JSON.stringify({ ...parsed, components: undefined }, (key, value) =>
    key === "schema" ? void schemas.push(value) : value,
  );
  return schemas.flatMap((schema) => {
    try {
      compile(schema);
      return [];
    } catch (error) {
      return { schema, error };
    }
  });
}
