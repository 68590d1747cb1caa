import { version } from "../package.json";

/** The build puts a digest of the generator's source here. */
declare const GENERATOR_DIGEST: string | undefined;

export const VERSION: string = version;

/** Tells two generators apart even where their version is the same, as on a moving git ref. */
export const GENERATOR = `${VERSION}+${typeof GENERATOR_DIGEST === "string" ? GENERATOR_DIGEST : "source"}`;
