import { beforeAll, describe, expect, it } from "vitest";
import { compile, project, rendered } from "../support/generated.ts";
import { cases } from "../support/specs.ts";
import { MORE_CASES } from "./more-type-cases.ts";

const all = [...cases("types"), ...MORE_CASES];

function probe({ accepts = [], rejects = [], narrows = "" }) {
  const declare = (value, name) => `export const ${name}: Subject = ${JSON.stringify(value)};`;
  return [
    'import type { Subject } from "./index";',
    ...accepts.map((value, index) => declare(value, `good${index}`)),
    ...rejects.map((value, index) => `// @ts-expect-error\n${declare(value, `bad${index}`)}`),
    "declare const v: Subject;",
    narrows,
  ].join("\n");
}

describe("a schema's type", () => {
  let errors;
  beforeAll(async () => {
    const files = all.flatMap((each) => [
      ...Object.entries(rendered(each.spec, {}, each.id)),
      [`${each.id}/probe.ts`, probe(each)],
    ]);
    errors = await compile(project(Object.fromEntries(files), { noUnusedLocals: false }));
  });

  it.each(all.map(({ id }) => id))("%s", (id) => {
    expect(errors.filter((line) => line.startsWith(`${id}/`) || line.startsWith("error"))).toEqual(
      [],
    );
  });
});
