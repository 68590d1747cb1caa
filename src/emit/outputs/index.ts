import type { Emit } from "../../config/options.ts";
import type { Output } from "../unit.ts";
import { guardsOutput } from "./guards.ts";
import { mocksOutput } from "./mocks/output.ts";
import { mswOutput } from "./msw.ts";
import { pathsOutput } from "./paths.ts";
import { queryOutput } from "./query.ts";
import { zodOutput } from "./zod/output.ts";

export const OUTPUTS: Record<Emit, Output> = {
  guards: guardsOutput,
  zod: zodOutput,
  query: queryOutput,
  mocks: mocksOutput,
  msw: mswOutput,
  paths: pathsOutput,
};
