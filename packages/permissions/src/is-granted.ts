import {
  assertKnownOptions,
  type HttpRequest,
  type Inputs,
  IoliteError,
  type Permission,
  type RouteSite,
} from "@iolite/types";
import { asObjection } from "./objections.ts";

/** Stands in for a request. */
export interface Subject {
  readonly user?: unknown;
  /** The default is `POST`, so that what is open only for reading stays closed. */
  readonly method?: string;
  /** The values of the permission's inputs, by key. */
  readonly inputs?: Readonly<Record<string, unknown>>;
}

/**
 * Asks a permission where there is no request: in a job, a script or a test. A refusal gives false, also one thrown
 * as a 401, 403 or 422. Any other error rejects.
 *
 * @example
 * await isGranted(anyOf(isAdminUser, isOwner), { user, inputs: { book } });
 */
export async function isGranted(permission: Permission, subject: Subject = {}): Promise<boolean> {
  assertKnownOptions(subject, ["user", "method", "inputs"], "isGranted()");
  const { user, inputs: given = {} } = subject;
  const method = (subject.method ?? "POST").toUpperCase();
  const lacking = (what: string) =>
    new IoliteError("IOLITE_PERMISSION_NEEDS_REQUEST", `The permission "${permission.name}" needs ${what}.`, {
      hint: "isGranted() has only the user, the method and the inputs that it is given.",
    });
  // Reading what is not there must throw: as undefined, it could pass a check such as `!request.banned`.
  const standIn = <Whole>(name: string, known: object) =>
    new Proxy(known, {
      get(_, key) {
        if (key in known) return Reflect.get(known, key);
        throw lacking(`${name}.${String(key)}`);
      },
    }) as Whole;

  const valuesOf = (inputs: Inputs) =>
    Object.fromEntries(
      Object.keys(inputs).map((key) => {
        if (!Object.hasOwn(given, key)) throw lacking(`the input "${key}"`);
        return [key, given[key]];
      }),
    );
  const check = permission.plan(
    standIn<RouteSite>("site", {
      route: standIn("route", { kind: "http", methods: [method] }),
      prepare: (inputs: Inputs) => () => valuesOf(inputs),
    }),
  );
  try {
    return (await check(standIn<HttpRequest>("request", { user, method, route: undefined }))) === true;
  } catch (error) {
    asObjection(error);
    return false;
  }
}
