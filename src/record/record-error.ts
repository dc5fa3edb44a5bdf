/** Says why a spec cannot become a feature that passes. */
export class RecordError extends Error {
  override readonly name = "RecordError";
}
