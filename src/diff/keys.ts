import type { Operation, Parameter } from "../model/api.ts";
import { STRING } from "../model/schema.ts";
import { areOpen, isSentAs, waysOfBoth, type Apis, type Way } from "./credentials.ts";
import { pairUp } from "./pairing.ts";
import { wireName } from "./parameters.ts";

/**
 * The sender's version of an operation, with its keys in the terms of the receiver's parameters: a
 * key is a parameter of plain text, and a parameter that is taken as a key is not missed.
 */
export function withKeysAsParameters(
  sender: Operation,
  receiver: Operation,
  apis: Apis,
): Operation {
  if (areOpen(sender, receiver)) return sender;
  const [sent, taken] = waysOfBoth(sender, receiver, apis);
  const has = (parameter: Parameter) => (way: Way) =>
    way.some((each) => isSentAs(each, wireName(parameter)));
  // A key that is one way among others is not always sent.
  const isKey = (parameter: Parameter): boolean => sent.every(has(parameter));
  const { kept, removed, added } = pairUp(sender.parameters, receiver.parameters, wireName);
  const parameters = [
    ...removed.filter((each) => !taken.some(has(each))),
    ...kept.map(([own, { required }]) => (required && isKey(own) ? { ...own, required } : own)),
    ...added.filter(isKey).map((each) => ({ ...each, mediaType: undefined, schema: STRING })),
  ];
  return { ...sender, parameters };
}
