import type * as messages from "@cucumber/messages";

/** Whatever has a description. */
export type Section = messages.Feature | messages.Rule | messages.Background | messages.Scenario | messages.Examples;

/** A section of a feature and every section inside it, in the order written. */
export function sectionsOf(section: Section): Section[] {
  const children: readonly messages.FeatureChild[] = "children" in section ? section.children : [];
  const inner = children.flatMap(({ rule, background, scenario }) => rule ?? background ?? scenario ?? []);
  return [section, ...("examples" in section ? section.examples : inner).flatMap(sectionsOf)];
}
