// Preloaded into each Node process of a second run. `Date` is ahead there, and still runs at its usual pace.
import { CLOCK_VARIABLE } from "./elsewhen";

const shift = Number(process.env[CLOCK_VARIABLE] ?? 0);
const RealDate = Date;
const realNow = Date.now;
const now = (): number => realNow() + shift;

RealDate.now = now;
globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
  apply: () => new RealDate(now()).toString(),
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length > 0 ? args : [now()], newTarget) as Date,
});
