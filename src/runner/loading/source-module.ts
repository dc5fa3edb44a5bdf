import type { Compiled } from "./compile";
import type { ExternalImport, Importer } from "./external";
import type { ModuleBody } from "./module-body";
import type { ImportRequest } from "./module-syntax";
import type { Namespace } from "./namespace";
import type { NodeModule } from "./node-internals";

/** A variable that a module exports, under any name and through any number of other modules. */
export interface Binding {
  readonly get: () => unknown;
  /** Whether its variable is in a module that we did not compile, so that it can be compared only by value. */
  readonly isOpaque: boolean;
}

/** One module's request for another. */
export interface Dependency {
  readonly request: ImportRequest;
  /** One of these two is set, once the importer is linked. */
  target?: SourceModule;
  external?: ExternalImport;
  /** What an external module or CommonJS gave, once it has run. */
  loaded?: Namespace;
  /** Whether the names that it asks for are known to exist. */
  isChecked: boolean;
  /** Gives the importer's body the namespace to read. */
  readonly bind: (namespace: Namespace) => void;
}

/** A file that we compile and run. As in Node, a whole graph of them is linked before any is evaluated. */
export interface SourceModule extends Importer {
  readonly nodeModule: NodeModule;
  readonly compiled: Compiled;
  readonly body: ModuleBody;
  readonly dependencies: ReadonlyMap<ImportRequest, Dependency>;
  readonly namespace: Namespace;
  /** Whether it may export as CommonJS does, so that its names are known only when it has run. */
  readonly isCommonJs: boolean;
  /** Its exported variables, by their names in the module. */
  readonly variables: ReadonlyMap<string, Binding>;
  /** Its exports, once no more can come. */
  bindings?: ReadonlyMap<string, Binding | "ambiguous">;
  /** `importing` while its imports are evaluated, and `running` from then until its last statement. */
  status: "new" | "linked" | "importing" | "running" | "done";
  /** Set while it, or a module that it imports, waits in a top-level `await`. */
  pending?: Promise<void> | undefined;
  /** What it threw, with the stack as it stood then. Every later import throws the same error. */
  failure?: { readonly thrown: unknown; readonly stack: string | undefined } | undefined;
}
