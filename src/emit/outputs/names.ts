// An entry re-exports every tag's file, so no two declarations of an API may derive one name.
import { exportsOf, firstFree, isDeclared } from "../../layout/identifiers.ts";
import { SHARED, type Endpoint, type Home, type Layout } from "../../layout/layout.ts";
import { isIdentifier } from "../../text/names.ts";

/** `isPet` or `mockPet`. `pet` gets the same, unless there is a `Pet` too: then it is `ispet`. */
export function prefixed(prefix: string, name: string, layout: Layout): string {
  const upper = name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
  const home = layout.types.get(name)?.home ?? SHARED;
  return prefix + (isDeclared(upper, home, layout) ? name : upper);
}

/** `mockGetPetResponse`, which gives way to the mock of a schema called `getPetResponse`. */
export function responseMockName(endpoint: Endpoint, layout: Layout): string {
  const isTaken = (name: string): boolean =>
    [name, name.replace(/^[A-Z]/, (letter) => letter.toLowerCase())].some((each) =>
      isDeclared(each, endpoint.home, layout),
    );
  return `mock${firstFree([exportsOf(endpoint, layout).response], isTaken)}`;
}

/** `petStoreHandlers` for the file `pet-store`. Stems are in lower case, so no two get the same. */
export function tagName(home: Home, suffix: string): string {
  const name = home
    .replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
    .replaceAll("-", "_");
  return (isIdentifier(name) ? name : `_${name}`) + suffix;
}
