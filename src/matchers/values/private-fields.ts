import type * as Inspector from "node:inspector";
import type * as Vm from "node:vm";

/** Gives an object's `#private` fields, by name. A subclass may repeat a name of its superclass. */
type Reader = (owner: object) => [name: string, value: unknown][];

/** Values go to the inspector, and come back from it, through this object. */
const mailbox: { sent?: object | undefined; received?: unknown[] | undefined } = {};

/** The inspector keeps alive what it has described, until the group is released. */
const OBJECT_GROUP = "dillspec";

/** A session within the process answers before `post` returns. */
function ask<Answer>(session: Inspector.Session, method: string, parameters: object): Answer {
  let reply: { error: Error | null; answer: unknown } | undefined;
  session.post(method, parameters, (error, answer) => (reply = { error, answer }));
  if (!reply || reply.error) throw reply?.error ?? new Error(`The inspector did not answer ${method}.`);
  return reply.answer as Answer;
}

type Evaluated = { result: Inspector.Runtime.RemoteObject };

/** The inspector's id for the mailbox. It evaluates in the main context, which under Jest is not ours. */
function mailboxId(session: Inspector.Session): string | undefined {
  const main = (require("node:vm") as typeof Vm).runInThisContext("globalThis") as Record<string, unknown>;
  main.dillspecMailbox = mailbox;
  try {
    return ask<Evaluated>(session, "Runtime.evaluate", { expression: "dillspecMailbox" }).result.objectId;
  } finally {
    delete main.dillspecMailbox;
  }
}

function connect(): Reader {
  const session = new (require("node:inspector") as typeof Inspector).Session();
  session.connect();
  const call = { objectId: mailboxId(session), objectGroup: OBJECT_GROUP };
  const onMailbox = (functionDeclaration: string, values: object[] = []): Evaluated =>
    ask(session, "Runtime.callFunctionOn", { ...call, functionDeclaration, arguments: values });

  return (owner) => {
    try {
      mailbox.sent = owner;
      const { objectId } = onMailbox("function () { return this.sent; }").result;
      const { privateProperties = [] } = ask<{ privateProperties?: Inspector.Runtime.PropertyDescriptor[] }>(
        session,
        "Runtime.getProperties",
        { objectId, ownProperties: true, nonIndexedPropertiesOnly: true },
      );
      // A private getter has no value here, and holds no state.
      const fields = privateProperties.flatMap(({ name, value }) => (value ? [{ name, value }] : []));
      const values = fields.map(({ value }) => value);
      if (values.every((each) => "value" in each)) return fields.map(({ name, value }) => [name, value.value]);
      onMailbox("function (...values) { this.received = values; }", values);
      return fields.map(({ name }, index) => [name, mailbox.received?.[index]]);
    } finally {
      mailbox.sent = mailbox.received = undefined;
      ask(session, "Runtime.releaseObjectGroup", { objectGroup: OBJECT_GROUP });
    }
  };
}

let reader: Reader | "unavailable" | undefined;

/** An object's `#private` fields; `undefined` where Node has no inspector, or may not use it. */
export function privateFieldsOf(owner: object): ReturnType<Reader> | undefined {
  try {
    reader ??= connect();
  } catch {
    reader = "unavailable";
  }
  return reader === "unavailable" ? undefined : reader(owner);
}
