/** A reason not to build the site that the user can fix. */
export class SiteError extends Error {
  override readonly name = "SiteError";
}

/** The run did not get far enough to make a site of. */
export class NothingToShow extends SiteError {}
