import { asObject, asString, entriesOf, type JsonObject } from "../json.ts";
import { defined, nonEmpty, type Context } from "./context.ts";
import { child, dereference, locate, tokensOf } from "./refs.ts";
import { upgradeSecurityScheme } from "./swagger.ts";

/** How each credential is sent. Addresses for getting one are left out: they follow the host. */
export function normaliseSecuritySchemes(context: Context): JsonObject | undefined {
  const section = context.swagger ? "#/securityDefinitions" : "#/components/securitySchemes";
  const schemes = dereference(
    locate(context.document, tokensOf(section)) ?? { value: {}, pointer: section },
    context.resolve,
    context.warn,
  );
  if (!schemes) return undefined;
  const entries = entriesOf(schemes.value).flatMap(([name]) => {
    const found = dereference(child(schemes, name), context.resolve, context.warn);
    if (!found) return [];
    const scheme = upgradeSecurityScheme(found.value);
    const flows = Object.keys(asObject(scheme.flows)).filter((flow) => !flow.startsWith("x-"));
    const normalised = defined({
      type: asString(scheme.type),
      in: scheme.type === "apiKey" ? asString(scheme.in) : undefined,
      name: scheme.type === "apiKey" ? asString(scheme.name) : undefined,
      scheme: scheme.type === "http" ? asString(scheme.scheme)?.toLowerCase() : undefined,
      flows: nonEmpty(Object.fromEntries(flows.sort().map((flow) => [flow, {}]))),
    });
    return [[name, normalised] as const];
  });
  return nonEmpty(Object.fromEntries(entries));
}
