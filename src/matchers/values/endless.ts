import { types } from "node:util";
import { hiddenStateOf } from "./hidden-state";
import { kindOf } from "./kind";
import { MAX_GENERATED } from "./shown-state";
import { fieldKeys } from "./state";

/** Most data is shallower than this, and skips the check. */
const SHALLOW = 24;

function hasGetters(value: object): boolean {
  if (types.isProxy(value)) return true;
  if (Array.isArray(value)) return false;
  const isGetter = (key: PropertyKey): boolean => "get" in (Object.getOwnPropertyDescriptor(value, key) ?? {});
  return fieldKeys(value).some(isGetter) || hiddenStateOf(value, kindOf(value))?.isFromGetters === true;
}

/** Ends a depth-first walk in which getters make new objects for ever. Stored data may be of any depth. */
export class EndlessGuard {
  private left = MAX_GENERATED;

  /** Whether to look inside an object at this depth. */
  allows(value: object, depth: number): boolean {
    return (depth < SHALLOW && this.left > 0) || !hasGetters(value) || --this.left > 0;
  }
}
