import type { Subject } from "../core/fit";

/** What an expected value could match. Naming `E` too lets generic code compile, where `Subject<E>` stays unresolved. */
export type Comparable<E> = Subject<E> | NoInfer<E>;
