import { controlsOf, markupOf, type DomNode } from "../../values/dom";
import type { HiddenState } from "../../values/hidden-state";
import { kindOf } from "../../values/kind";
import { fieldKeys } from "../../values/state";
import type { Difference } from "../difference";
import { Walk } from "../walk";
import { compareFields } from "./fields";

const NONE: HiddenState = { fields: {}, isUnseen: false };

/** Compares what two objects keep outside their public fields. */
export function compareHiddenState(
  walk: Walk,
  expected: object,
  actual: object,
  wanted: HiddenState = NONE,
  found: HiddenState = NONE,
): Difference | undefined {
  if (wanted.isUnseen || found.isUnseen) {
    const fix =
      kindOf(expected) === "opaque"
        ? "only the same object is equal, and equal() tells one from another"
        : "give the class an equals() method, or use haveAttributes()";
    walk.leaveUndecided(expected, actual, `they are two objects whose state cannot be seen: ${fix}`);
  }
  // One would show what it stores and the other its getters, which differ even for equal objects.
  if (!wanted.isUnread !== !found.isUnread) return undefined;

  // Several fields may lead to the same part.
  walk.remember();
  const compareOn = (on: Walk): Difference | undefined =>
    compareFields(on, wanted.fields, found.fields, fieldKeys(wanted.fields), fieldKeys(found.fields));
  const difference = compareOn(walk);
  // Their `toString` reads best: "PT1H" and "PT2H".
  const textsDiffer = difference && wanted.text?.() !== found.text?.();
  return textsDiffer ? walk.differ(expected, actual, undefined, () => compareOn(walk.fresh())) : difference;
}

/** Compares two DOM nodes by their markup and by what their controls hold, wherever they are in a document. */
export function compareNodes(walk: Walk, expected: object, actual: object): Difference | undefined {
  const [wanted, found] = [expected as DomNode, actual as DomNode];
  if (wanted.isEqualNode(found)) return walk.child("controls", controlsOf(wanted), controlsOf(found));
  const [wantedMarkup, foundMarkup] = [markupOf(wanted), markupOf(found)];
  const reason = wantedMarkup === foundMarkup ? () => "isEqualNode() says that they differ" : undefined;
  return walk.differ(expected, actual, reason, () => walk.fresh().child("markup", wantedMarkup, foundMarkup));
}
