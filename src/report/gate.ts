import { createHash } from "node:crypto";
import type { Gate } from "../config/options.ts";
import { SECOND_OPINION, type Change, type Evidence, type Level, type Report } from "./report.ts";

/** From worst to best. */
export const LEVELS: readonly Level[] = ["breaking", "warning", "safe"];

const FAILING: Record<Gate, readonly Level[]> = {
  stale: LEVELS,
  warning: ["breaking", "warning"],
  breaking: ["breaking"],
  never: [],
};

const isOurs = (change: Change): boolean => change.rule !== SECOND_OPINION;

/** Undefined when nothing changed. */
export function worstLevel(found: Pick<Report, "changes"> | readonly Change[]): Level | undefined {
  const changes = ("changes" in found ? found.changes : found).filter(isOurs);
  return LEVELS.find((level) => changes.some((change) => change.level === level));
}

export function failsGate(changes: readonly Change[], gate: Gate): boolean {
  const worst = worstLevel(changes);
  return worst !== undefined && FAILING[gate].includes(worst);
}

/** The part of a report that is the same however far openapi-diff got in its time. */
export function withoutSecondOpinion({ secondOpinion, ...report }: Evidence): Evidence {
  const changes = report.changes.filter(isOurs);
  const ids = new Set(changes.map(({ id }) => id));
  const impact = report.impact
    .map((hit) => ({ ...hit, changes: hit.changes.filter((id) => ids.has(id)) }))
    .filter((hit) => hit.kind === "error" || hit.changes.length > 0);
  return { ...report, changes, impact };
}

/** Two reports with the same digest differ, if at all, by the second opinion alone. */
export function reportDigest(report: Report): string {
  const text = JSON.stringify(withoutSecondOpinion(report));
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}
