import type { Emit } from "../../config/options.ts";
import type { Output } from "../unit.ts";

export const OUTPUTS = {} as Record<Emit, Output>;
