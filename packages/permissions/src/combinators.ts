import {
  andThen,
  assertKnownOptions,
  type HttpRequest,
  isPromise,
  type MaybePromise,
  mergeDescriptions,
  type Permission,
  type Refusal,
  type RouteSite,
} from "@iolite/types";
import { describeAlternatives, describeInputs, describeMember } from "./describe-members.ts";
import { asObjection, type Objection, refuseWith } from "./objections.ts";
import { invalid } from "./permission.ts";
import { FORBIDDEN, toVerdict, type Verdict } from "./verdict.ts";

type Judge = (request: HttpRequest) => MaybePromise<Verdict>;

/** Grants if every member does. It stops at the first refusal, which is the answer. */
export function allOf(...members: readonly Permission[]): Permission {
  return Object.freeze<Permission>({
    name: nameOf("allOf", members),
    plan(site) {
      const judges = members.map((member) => planMember(member, site));
      const from = (index: number, request: HttpRequest): MaybePromise<Verdict> => {
        const judge = judges[index];
        if (!judge) return true;
        return andThen(judge(request), (verdict) => (verdict === true ? from(index + 1, request) : verdict));
      };
      return (request) => from(0, request);
    },
    describe: (site) => mergeDescriptions(members.map((member) => describeMember(member, site))),
  });
}

/**
 * Grants if a member does, trying them in order. A member that throws a 401, 403 or 422 has refused, and the next is
 * tried. Any other error ends the request.
 */
export function anyOf(...members: readonly Permission[]): Permission {
  return Object.freeze<Permission>({
    name: nameOf("anyOf", members),
    plan(site) {
      const judges = members.map((member) => planMember(member, site));
      const from = (objections: readonly Objection[], request: HttpRequest): MaybePromise<Verdict> => {
        const judge = judges[objections.length];
        if (!judge) return refuseWith(objections, request);
        return andThen(attempt(judge, request), (said) => said === true || from([...objections, said], request));
      };
      return (request) => from([], request);
    },
    describe: (site) => describeAlternatives(members.map((member) => describeMember(member, site))),
  });
}

/** Grants if its member refuses, and answers 403 if it grants. A member that throws has done neither. */
export function not(member: Permission, options: { readonly message?: string } = {}): Permission {
  assertKnownOptions(options, ["message"], "not()");
  const refusal: Refusal = { status: 403, message: options.message };
  return Object.freeze<Permission>({
    name: nameOf("not", [member]),
    plan(site) {
      const judge = planMember(member, site);
      return (request) => andThen(judge(request), (verdict) => verdict !== true || refusal);
    },
    // The member's own refusal becomes a grant. Only its inputs can still demand something, by throwing.
    describe: (site) => describeInputs(member, site),
  });
}

function nameOf(combinator: string, members: readonly Permission[]): string {
  if (members.length === 0 || members.some((member) => typeof member?.plan !== "function")) {
    throw invalid(
      `${combinator}() was given nothing, or something that is not a permission.`,
      "Pass each permission as an argument of its own. Wrap a function in permission().",
    );
  }
  return `${combinator}(${members.map((member) => member.name).join(", ")})`;
}

function planMember(member: Permission, site: RouteSite): Judge {
  const check = member.plan(site);
  return (request) => andThen(check(request), (answer) => toVerdict(answer, FORBIDDEN));
}

function attempt(judge: Judge, request: HttpRequest): MaybePromise<true | Objection> {
  try {
    const verdict = judge(request);
    return isPromise(verdict) ? verdict.catch(asObjection) : verdict;
  } catch (error) {
    return asObjection(error);
  }
}
