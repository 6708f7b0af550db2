import {
  andThen,
  assertKnownOptions,
  type HttpRequest,
  type Inputs,
  type InputValues,
  IoliteError,
  type MaybePromise,
  mergeDescriptions,
  type Permission,
  type PermissionCheck,
  type Refusal,
} from "@iolite/types";
import { toVerdict } from "./verdict.ts";

export interface PermissionOptions<I extends Inputs = Inputs> {
  /** Read when the check is reached, and shared with the handler. */
  readonly inputs?: I;
  /** The body of a refusal. The default is the status phrase. */
  readonly message?: string;
  /** The status of a refusal: 403, or 401 where logging in would help. */
  readonly status?: 401 | 403;
}

type NoInputs = Record<never, never>;
type Check<I> = (inputs: InputValues<I>, request: HttpRequest) => MaybePromise<boolean | Refusal>;

/** Makes a permission from a check. Only `true` grants. */
export function permission(name: string, check: Check<NoInputs>): Permission;
/**
 * Makes a permission from a check that has inputs or a message. Only `true` grants.
 *
 * @example
 * const isEditor = permission("isEditor", { inputs: { user: currentUser } }, ({ user }) => user.role === "editor");
 */
export function permission<I extends Inputs = NoInputs>(
  name: string,
  options: PermissionOptions<I>,
  check: Check<I>,
): Permission;
export function permission(name: string, second: PermissionOptions | Check<Inputs>, third?: Check<Inputs>): Permission {
  const [options, check] = typeof second === "function" ? [{}, second] : [second, third];
  if (typeof name !== "string" || typeof check !== "function") {
    throw invalid("A permission lacks its name or its check.", 'Write permission("name", (inputs, request) => …).');
  }
  assertKnownOptions(options, ["inputs", "message", "status"], `The permission "${name}"`);
  const { inputs, message, status = 403 }: PermissionOptions = options;
  if (status !== 401 && status !== 403) {
    throw invalid(`The permission "${name}" has the status ${status}.`, "Use 401 or 403, or abort() in the check.");
  }
  const refusal: Refusal = Object.freeze({ status, message });
  const judge = (answer: unknown) => toVerdict(answer, refusal);

  return Object.freeze<Permission>({
    name,
    plan(site): PermissionCheck {
      if (!inputs) return (request) => andThen(check({}, request), judge);
      const read = site.prepare(inputs);
      return (request) => andThen(read(request), (values) => andThen(check(values, request), judge));
    },
    describe: (site) => mergeDescriptions([site.describe(inputs ?? {}), { statuses: [status] }]),
  });
}

export function invalid(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_PERMISSION_INVALID", problem, { hint });
}
