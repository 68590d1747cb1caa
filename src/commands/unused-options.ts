import type { ApiConfig } from "../config/options.ts";
import type { Project } from "../layout/layout.ts";
import { labelOf } from "../model/api.ts";

/** A sentence for each option that has no effect on this API, as after a typo. */
export function unusedOptions({ rename, unwrap }: ApiConfig, { layouts }: Project): string[] {
  const endpoints = [...layouts.values()].flatMap((layout) => layout.endpoints);
  const types = [...layouts.values()].flatMap((layout) => [...layout.types.values()]);
  const renames = [
    ...Object.entries(rename.operations ?? {}).map(([key, name]) => ({
      option: `"rename.operations" has "${key}"`,
      name,
      found: endpoints.filter((each) => each.id === key || labelOf(each) === key),
    })),
    ...Object.entries(rename.schemas ?? {}).map(([key, name]) => ({
      option: `"rename.schemas" has "${key}"`,
      name,
      found: types.filter(({ role, source }) => role === "schema" && source === key),
    })),
  ];
  const isUnwrapped = unwrap === undefined || endpoints.some((each) => each.unwrap);
  return [
    ...renames.flatMap(({ option, name, found }) => {
      if (found.length === 0) return `${option}, which matches nothing.`;
      const isGiven = found.some((each) => each.name === name);
      return isGiven ? [] : `${option}, but its name "${name}" is given twice.`;
    }),
    ...(isUnwrapped ? [] : [`"unwrap" is "${unwrap}", a property that no response has.`]),
  ];
}
