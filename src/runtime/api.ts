// Stands in for the part of `client.ts` that is written from the spec.
import type { SecurityScheme } from "./auth.ts";

export const BASE_URL = "";

export const SECURITY_SCHEMES: Record<string, SecurityScheme> = {};

export type SchemeName = string;
