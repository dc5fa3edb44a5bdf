import { isMap, isScalar, isSeq, parseDocument, type Document } from "yaml";
import type { Need, Setting } from "./templates";

/** Adds `value` at `place`, keeping whatever is there. */
function merge(document: Document, place: readonly string[], value: Setting): void {
  const present = document.getIn(place, true);
  if (isSeq(present) && Array.isArray(value)) {
    for (const item of value) present.add(document.createNode(item, { flow: true }));
  } else if (isMap(present) && typeof value === "object") {
    for (const [key, inner] of Object.entries(value as Record<string, Setting>))
      merge(document, [...place, key], inner);
  } else if (present === undefined || (isScalar(present) && present.value === null)) {
    document.setIn(place, document.createNode(value, { flow: Array.isArray(value) }));
  } else if (typeof value === "object") {
    // An alias stands for a value that other profiles may share, so this profile gets a copy.
    const copy: unknown = place.reduce(
      (data, key) => Reflect.get(data, key) as object,
      document.toJS({ merge: true }) as object,
    );
    document.setIn(place, document.createNode(Array.isArray(value) ? [copy].flat() : { ...(copy as object) }));
    merge(document, place, value);
  }
}

/** The whole text of a YAML or JSON configuration, with the needs added to its default profile. Comments stay. */
export function withNeeds(name: string, text: string, needs: readonly Need[]): string {
  // YAML reads JSON too, but for tabs in its margin.
  const isJson = name.endsWith(".json");
  const document: Document = parseDocument(isJson ? text.replace(/^\t+/gm, "") : text);
  const [error] = document.errors;
  if (error) throw new SyntaxError(`${name} is not valid: ${error.message}`);
  const profile: unknown = (document.toJS() as { default?: unknown } | null)?.default;
  if (typeof profile === "string") document.set("default", [profile, ...needs.map(({ flag }) => flag)].join(" "));
  else merge(document, ["default"], Object.fromEntries(needs.map(({ key, value }) => [key, value])));
  return isJson
    ? `${JSON.stringify(document.toJS(), null, 2)}\n`
    : document.toString({ flowCollectionPadding: false, lineWidth: 0 });
}
