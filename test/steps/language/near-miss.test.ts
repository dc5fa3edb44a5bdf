import { expect } from "chai";
import { definitionsOf } from "../../../src/steps/language/definition";
import { nearMiss } from "../../../src/steps/language/near-miss";
import { topics } from "../../../src/steps/topics";

const definitions = Object.values(topics).flatMap(({ steps }) => steps.flatMap(definitionsOf));

describe("the nearest phrase of a step in other words", () => {
  for (const [text, nearest, difference] of [
    ["the exit code should be 0", "the exit status should be 0", '"code" in place of "status"'],
    ["the exit code of `a` should not be 2", "the exit status of `a` should not be 2", '"code" in place of "status"'],
    [
      "the stderr should be empty",
      "the stderr should not contain anything",
      '"be empty" in place of "not contain anything"',
    ],
    ['the output should include "a"', 'the output should contain "a"', '"include" in place of "contain"'],
    ['I delete the file "a"', 'I remove the file "a"', '"delete" in place of "remove"'],
    ["the status should be 1", "the exit status should be 1", 'no "exit"'],
    ["the features should pas", "the features should pass", '"pas" in place of "pass"'],
    ['the output should now contain "a"', 'the output should contain "a"', 'an extra "now"'],
    ['the output should nto contain "a"', 'the output should not contain "a"', '"nto" in place of "not"'],
    ["the specs should all all fail", "the specs should all fail", 'an extra "all"'],
  ]) {
    it(`is ${nearest}`, () => expect(nearMiss(text, definitions)).to.eql({ text: nearest, differences: [difference] }));
  }

  it('is never the step that removes a file, for "does now exist"', () =>
    expect(nearMiss('the file "a" does now exist', definitions)?.text).to.equal('the file "a" should exist'));

  for (const text of [
    "the stderr should not be empty",
    "it should succeed",
    "the output should be sorted",
    "I log in",
    'the output should also contain "a"',
    'the file "a" should be empty',
  ]) {
    it(`is not guessed for "${text}"`, () => expect(nearMiss(text, definitions)).to.equal(undefined));
  }
});
