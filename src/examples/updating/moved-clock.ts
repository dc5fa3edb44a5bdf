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

// These read the clock by themselves.
const formats = Intl.DateTimeFormat.prototype;
const [format, formatToParts] = ["format", "formatToParts"].map((name) =>
  Object.getOwnPropertyDescriptor(formats, name),
);
Object.defineProperties(formats, {
  format: {
    get(this: unknown) {
      const bound = format?.get?.call(this) as (date: unknown) => string;
      return (date: unknown = now()) => bound(date);
    },
  },
  formatToParts: {
    value(this: unknown, date: unknown = now()): unknown {
      return Reflect.apply(formatToParts?.value as () => unknown, this, [date]);
    },
  },
});
Object.defineProperty(performance, "timeOrigin", { value: performance.timeOrigin + shift });
