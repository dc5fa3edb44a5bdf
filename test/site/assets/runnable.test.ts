import { expect } from "chai";
import { withNpx } from "../../../src/site/assets/scripts/runnable.mjs";

describe("a copied command", () => {
  it("gets npx wherever one of our commands starts", () => {
    expect(withNpx("dillspec\n  A='b c' cucumber-js -p x && dillspec site | tee log; echo $(dillspec -v)")).to.equal(
      "npx dillspec\n  A='b c' npx cucumber-js -p x && npx dillspec site | tee log; echo $(npx dillspec -v)",
    );
  });

  it("stays as it is where the name is no command", () => {
    const scripts = ["npx dillspec", "ls dillspec", "dillspecs", 'echo "a; dillspec b"', "ls \\\n  dillspec a"];
    for (const script of [...scripts, "cat <<'END'\ndillspec a\nEND"]) expect(withNpx(script)).to.equal(script);
  });
});
