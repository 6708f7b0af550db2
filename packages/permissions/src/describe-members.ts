import { type Description, mergeDescriptions, type Permission, type RouteSite } from "@iolite/types";

/** What a member says of itself. One that says nothing has the contract's default: its inputs, and a 403. */
export function describeMember(member: Permission, site: RouteSite): Description {
  return member.describe?.(site) ?? describeInputs(member, site);
}

/** The inputs that a member reads, and a 403: all that is left of it once its own answer is set aside. */
export function describeInputs(member: Permission, site: RouteSite): Description {
  const parts: Description[] = [{ statuses: [403] }];
  member.plan({
    route: site.route,
    app: site.app,
    describe: (inputs) => site.describe(inputs),
    prepare(inputs) {
      parts.push(site.describe(inputs));
      // The check from this second plan is dropped, so nothing ever reads.
      return () => new Promise(() => {});
    },
  });
  return mergeDescriptions(parts);
}

/** Describes members of which one is enough: their schemes are alternatives, and nothing that one reads is required. */
export function describeAlternatives(members: readonly Description[]): Description {
  const { parameters, body, statuses, security } = mergeDescriptions(members);
  const alternatives = members.flatMap((member) => (member.security?.length ? member.security : [[]]));
  return {
    parameters: parameters.map((parameter) => ({ ...parameter, required: parameter.in === "path" })),
    body: body.map((part) => ({ ...part, required: false })),
    security: security.length > 0 ? alternatives : [],
    statuses,
  };
}
