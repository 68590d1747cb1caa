import { unique } from "../collections.ts";
import type { OutputOptions } from "../config/options.ts";
import { EMPTY_LAYOUT, type Home, type Layout, type Project } from "../layout/layout.ts";
import { PROSE } from "./prose.ts";
import { stagesBetween, type Stages } from "./stages.ts";

/** One commit's worth of change. It makes no commit if the two projects render alike. */
export interface Step {
  readonly kind: "move" | "docs" | "shared" | "tag";
  readonly tag?: { readonly folder: string; readonly home: Home };
  readonly from: Project;
  readonly to: Project;
}

/** The way from one project to another, one reason at a time. */
export function stepsBetween(old: Project, next: Project, { emit }: OutputOptions): Step[] {
  if (old === next) return [];
  // An example is only a comment, unless mocks are made from it.
  const prose = emit.includes("mocks") ? PROSE : new Set([...PROSE, "examples"]);
  const groups = unique([...old.layouts.keys(), ...next.layouts.keys()])
    .sort()
    .map((folder) => {
      const [from = EMPTY_LAYOUT, to = EMPTY_LAYOUT] = [
        old.layouts.get(folder),
        next.layouts.get(folder),
      ];
      return { folder, stages: stagesBetween(from, to, prose) };
    });

  const steps: Step[] = [];
  let from = old;
  function add(kind: Step["kind"], to: Project, tag?: Step["tag"]): void {
    steps.push({ kind, tag, from, to });
    from = to;
  }
  /** Every group at one stage, but for those that `among` lacks. */
  function atStage(
    stage: Exclude<keyof Stages, "tags">,
    among?: Project,
  ): ReadonlyMap<string, Layout> {
    const present = groups.filter(({ folder }) => among?.layouts.has(folder) ?? true);
    return new Map(present.map(({ folder, stages }) => [folder, stages[stage]]));
  }

  add("move", { ...old, layouts: atStage("moved", old) });
  add("docs", { ...old, layouts: atStage("documented", old) });
  add("shared", { ...next, layouts: atStage("shared") });
  for (const { folder, stages } of groups) {
    for (const [home, layout] of stages.tags) {
      add("tag", { ...next, layouts: new Map(from.layouts).set(folder, layout) }, { folder, home });
    }
  }
  add("shared", { ...next, layouts: atStage("pruned", next) });
  add("move", { ...next, layouts: atStage("tidied", next) });
  return steps;
}
