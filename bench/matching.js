// Times one piece of matching in a process of its own: node matching.js WORK TOOL [SIZE] [CALLS]
const { isDeepStrictEqual } = require("node:util");

const [work, tool, size, calls = "5"] = process.argv.slice(2);

const tools = {
  dillspec() {
    const { aHashIncluding, aKindOf, all, beOdd, eq, expect, haveAttributes, include, matchArray } = require("../dist");
    return {
      equal: (actual, expected) => expect(actual).to(eq(expected)),
      unordered: (actual, expected) => expect(actual).to(matchArray(expected)),
      allOdd: (actual) => expect(actual).to(all(beOdd())),
      withIds: (actual, ids) => expect(actual).to(matchArray(ids.map((id) => aHashIncluding({ id })))),
      withIdAttributes: (actual, ids) => expect(actual).to(matchArray(ids.map((id) => haveAttributes({ id })))),
      allNamed: (actual) => expect(actual).to(all(include({ name: aKindOf(String) }))),
    };
  },
  chai() {
    const { expect } = require("chai");
    return {
      equal: (actual, expected) =>
        typeof actual === "number" ? expect(actual).to.equal(expected) : expect(actual).to.eql(expected),
      unordered: (actual, expected) => expect(actual).to.have.deep.members(expected),
    };
  },
  jest() {
    const { expect } = require("expect");
    return {
      equal: (actual, expected) => expect(actual).toEqual(expected),
      unordered: (actual, expected) => expect(actual).toEqual(expect.arrayContaining(expected)),
      withIds: (actual, ids) =>
        expect(actual).toEqual(expect.arrayContaining(ids.map((id) => expect.objectContaining({ id })))),
      allNamed: (actual) =>
        expect(actual).toEqual(expect.arrayOf(expect.objectContaining({ name: expect.any(String) }))),
    };
  },
  node: () => ({
    equal(actual, expected) {
      if (!isDeepStrictEqual(actual, expected)) throw new Error("They differ.");
    },
  }),
};
const { equal, unordered, allOdd, withIds, withIdAttributes, allNamed } = tools[tool]();

const record = (id) => ({
  id,
  name: `jar ${id}`,
  tags: ["dill", "salt"],
  lid: { width: id % 9, isTight: id % 2 === 0 },
});
const records = (count) => Array.from({ length: count }, (_, id) => record(id));
const text = (word) => Array.from({ length: 80_000 }, (_, line) => `${word} ${line * 7 + 1e6}`).join("\n");

function messageOf(check) {
  try {
    check();
  } catch (error) {
    return error.message;
  }
  throw new Error("A check that should have failed passed.");
}

/** Records in reverse order, each matched by its id alone. */
function byIds(check) {
  const [actual, ids] = [records(Number(size)).reverse(), records(Number(size)).map(({ id }) => id)];
  return { timed: () => check(actual, ids), wrong: () => check([record(1)], [2]), runs: Number(calls) };
}

const bytes = () => Buffer.alloc(5_000_000, "dill");

/** Each gives what to time, and what must fail for the tool to have been checking anything. */
const works = {
  numbers: () => ({
    timed() {
      for (let n = 0; n < 200_000; n++) equal(n, n);
    },
    wrong: () => equal(1, 2),
  }),
  records(actual = records(10_000), expected = records(10_000)) {
    return { timed: () => equal(actual, expected), wrong: () => equal([record(1)], [record(2)]), runs: 15 };
  },
  unordered(actual = records(Number(size)).reverse(), expected = records(Number(size))) {
    return { timed: () => unordered(actual, expected), wrong: () => unordered([record(1)], [record(2)]), runs: 5 };
  },
  ids: () => byIds(withIds),
  idAttributes: () => byIds(withIdAttributes),
  allNamed(actual = records(100_000)) {
    return { timed: () => allNamed(actual), wrong: () => allNamed([record(1), { name: 2 }]), runs: 5 };
  },
  equalBytes(left = bytes(), right = bytes()) {
    return { timed: () => equal(left, right), wrong: () => equal(Buffer.of(1), Buffer.of(2)) };
  },
  oneByte: (left = bytes(), right = bytes().fill(0, 4_999_000, 4_999_001)) => ({
    timed: () => messageOf(() => equal(left, right)),
  }),
  all: (items = Array(1e6).fill(2)) => ({ timed: () => messageOf(() => allOdd(items)) }),
  oneLine: (left = text("dill"), right = left.replace("dill 1280000", "salt")) => ({
    timed: () => messageOf(() => equal(left, right)),
  }),
  everyLine: (left = text("dill"), right = text("salt")) => ({ timed: () => messageOf(() => equal(left, right)) }),
};

const { timed, wrong, runs = 1 } = works[work]();
let message;
const times = Array.from({ length: runs }, () => {
  const started = performance.now();
  message = timed();
  return performance.now() - started;
});
if (wrong) messageOf(wrong);
console.log(
  `${times.sort((left, right) => left - right)[runs >> 1]} ms, ${typeof message === "string" ? message.split("\n").length : 0} lines`,
);
