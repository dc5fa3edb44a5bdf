import type * as Inspector from "node:inspector";
import type * as Vm from "node:vm";

/** Names and values. A subclass may repeat the name of a `#private` field of its superclass. */
type Properties = [name: string, value: unknown][];

/** The lists in the inspector's description of an object that JavaScript cannot read. */
type List = "privateProperties" | "internalProperties";

type Reader = (owner: object, list: List) => Properties;

/** Values go to the inspector, and come back from it, through this object. */
const mailbox: { sent?: object | undefined; received?: unknown[] | undefined } = {};

/** The inspector keeps alive what it has described, until the group is released. */
const OBJECT_GROUP = "dillspec";

/** A session within the process answers before `post` returns. */
function post<Result>(session: Inspector.Session, method: string, parameters: object): Result {
  let reply: { error: Error | null; result: unknown } | undefined;
  session.post(method, parameters, (error, result) => (reply = { error, result }));
  if (!reply || reply.error) throw reply?.error ?? new Error(`The inspector did not answer ${method}.`);
  return reply.result as Result;
}

type Evaluated = { result: Inspector.Runtime.RemoteObject };

/** The inspector's id for the mailbox. It evaluates in the main context, which under Jest is not ours. */
function mailboxId(session: Inspector.Session): string | undefined {
  const main = (require("node:vm") as typeof Vm).runInThisContext("globalThis") as Record<string, unknown>;
  main.dillspecMailbox = mailbox;
  try {
    return post<Evaluated>(session, "Runtime.evaluate", { expression: "dillspecMailbox" }).result.objectId;
  } finally {
    delete main.dillspecMailbox;
  }
}

function connect(): Reader {
  const session = new (require("node:inspector") as typeof Inspector).Session();
  session.connect();
  const call = { objectId: mailboxId(session), objectGroup: OBJECT_GROUP };
  const onMailbox = (functionDeclaration: string, values: object[] = []): Evaluated =>
    post(session, "Runtime.callFunctionOn", { ...call, functionDeclaration, arguments: values });

  return (owner, list) => {
    try {
      mailbox.sent = owner;
      const { objectId } = onMailbox("function () { return this.sent; }").result;
      const described = post<Partial<Record<List, Inspector.Runtime.PropertyDescriptor[]>>>(
        session,
        "Runtime.getProperties",
        { objectId, ownProperties: true, nonIndexedPropertiesOnly: true },
      );
      // A private getter has no value here, and holds no state.
      const fields = (described[list] ?? []).flatMap(({ name, value }) => (value ? [{ name, value }] : []));
      const values = fields.map(({ value }) => value);
      if (values.every((each) => "value" in each)) return fields.map(({ name, value }) => [name, value.value]);
      onMailbox("function (...values) { this.received = values; }", values);
      return fields.map(({ name }, index) => [name, mailbox.received?.[index]]);
    } finally {
      mailbox.sent = mailbox.received = undefined;
      post(session, "Runtime.releaseObjectGroup", { objectGroup: OBJECT_GROUP });
    }
  };
}

let reader: Reader | "unavailable" | undefined;

function read(owner: object, list: List): Properties | undefined {
  try {
    reader ??= connect();
  } catch {
    reader = "unavailable";
  }
  return reader === "unavailable" ? undefined : reader(owner, list);
}

/** An object's `#private` fields; `undefined` where Node has no inspector, or may not use it. */
export const privateFieldsOf = (owner: object): Properties | undefined => read(owner, "privateProperties");

/** The internal slots that V8 shows of a function or a proxy. */
export interface Internals {
  /** The variables that a function closes over, innermost scope first. */
  readonly "[[Scopes]]"?: ArrayLike<{ readonly object?: object }>;
  readonly "[[TargetFunction]]"?: unknown;
  readonly "[[BoundThis]]"?: unknown;
  readonly "[[BoundArgs]]"?: ArrayLike<unknown>;
  readonly "[[Target]]"?: object;
}

/** A value's internal slots. It has none where Node has no inspector. */
export const internalsOf = (value: object): Internals => Object.fromEntries(read(value, "internalProperties") ?? []);
