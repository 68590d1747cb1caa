import type { ClientFacts } from "../layout/layout.ts";
import type { SecurityScheme } from "../model/api.ts";
import auth from "../runtime/auth.ts?raw";
import client from "../runtime/client.ts?raw";
import decode from "../runtime/decode.ts?raw";
import delegate from "../runtime/delegate.ts?raw";
import encode from "../runtime/encode.ts?raw";
import errors from "../runtime/errors.ts?raw";
import operation from "../runtime/operation.ts?raw";
import result from "../runtime/result.ts?raw";
import { capitalize } from "../text/names.ts";
import { objectLiteral, stringLiteral, valueLiteral } from "./syntax.ts";
import type { EmitOptions } from "./unit.ts";

/** `client.ts`: the modules of src/runtime as one, after what the spec says of the server. */
export function clientText(
  { baseUrl, securitySchemes }: ClientFacts,
  options: EmitOptions,
): string {
  const base = `const BASE_URL = ${stringLiteral(baseUrl)};`;
  const helpers = [encode, result].map(internal);
  if (options.request !== undefined) {
    const ownImport = `import { request as send } from ${stringLiteral(options.request)};`;
    const caller = delegate.replace(/^\/\*\* Stands in.*\ndeclare function.*\n/m, "");
    return joined([ownImport, base, caller, errors, operation, ...helpers]);
  }
  const schemes = [...securitySchemes].flatMap(([name, scheme]) => {
    const placement = placementOf(scheme);
    return placement ? [[name, valueLiteral(placement)] as const] : [];
  });
  return joined([
    base,
    `const SECURITY_SCHEMES: Record<string, SecurityScheme> = ${objectLiteral(schemes)};`,
    `export type SchemeName = ${schemes.map(([name]) => stringLiteral(name)).join(" | ") || "string"};`,
    client,
    errors,
    operation,
    internal(auth),
    ...helpers,
    internal(decode),
  ]);
}

function placementOf(scheme: SecurityScheme): Record<string, string> | undefined {
  if (scheme.kind === "mutualTLS") return undefined;
  if (scheme.kind === "apiKey") return { in: scheme.in, name: scheme.name };
  const prefix = scheme.kind === "http" ? capitalize(scheme.scheme) : "Bearer";
  return { in: "header", name: "Authorization", prefix };
}

/** Its functions are exported for the runtime's other modules alone. */
function internal(source: string): string {
  return source.replace(/^export (?=(async )?function)/gm, "");
}

function joined(parts: readonly string[]): string {
  const ownImports =
    /^import [^;]* from "\.\/(api|auth|decode|encode|errors|operation|result)\.ts";\n/gm;
  return parts.map((part) => part.replace(ownImports, "").trim()).join("\n\n");
}
