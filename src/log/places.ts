import { showControls } from "../workspace/display";

/** A line of a file, whose path is relative to the folder that Cucumber runs in. */
export interface Place {
  readonly file: string;
  readonly line?: number | undefined;
}

/** A path as the log shows it: with `/`, on one line. */
export const shownPath = (file: string): string => showControls(file.replaceAll("\\", "/")).replaceAll("\n", "\\n");

/** `features/a.feature:3`. */
export const shownPlace = ({ file, line }: Place): string => shownPath(file) + (line ? `:${line}` : "");
