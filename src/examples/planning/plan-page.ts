import { freeNames } from "../reading/free-names";
import { isOnlySetup, type Page } from "../reading/page";
import type { CodeBlock, PageBlock, SessionBlock } from "../reading/page-blocks";
import { commandWithOutput } from "../reading/session";
import { styleOf } from "../updating/style";
import { checkOfBlock, checkOfComment, checkOfOutput, flagsToRun, nameOfBlock, planned, type Check } from "./checks";
import { PageNames } from "./names";
import type { GuardedAssertion, PagePlan, PlannedBlock, PlannedCode, PlannedSession, Proposal } from "./plan";
import { planStatements, sitesIn, statementOfResult } from "./sites";
import { Units } from "./units";

/** An example whose verdict the compiler has given. */
export interface TypeVerdict {
  readonly check: Check;
  readonly failure: string | undefined;
  readonly proposal?: Proposal | undefined;
}

/** A page, with its examples and the plan that runs them. */
export interface PlannedPage {
  readonly page: Page;
  readonly plan: PagePlan;
  /** By their ids. */
  readonly checks: ReadonlyMap<string, Check>;
  /** What the compiler would have an update write, by the id of a check. */
  readonly proposals: ReadonlyMap<string, Proposal>;
  /** The statements that import what a block borrows from the imports of earlier blocks. */
  borrowedImports(this: void, block: CodeBlock): string[];
}

/** What goes into a plan besides the page. */
export interface PlanOptions {
  readonly typeVerdicts: ReadonlyMap<PageBlock, readonly TypeVerdict[]>;
  /** False if only types are checked. */
  readonly runsCode: boolean;
  readonly proposesUpdates: boolean;
}

function guardedAssertionsIn({ assertions, code, line, syntax, isSpec }: CodeBlock): GuardedAssertion[] {
  return assertions.flatMap(({ call, guarded }, index) => {
    // A filter may leave out the example that a `.catch()` is in.
    const isTried = guarded?.type === "CallExpression" && !isSpec;
    const name = code.slice(call.start, call.end).replace(/\s+/g, " ");
    return guarded ? { index, name, line: line + syntax.lineAt(call.start), isTried } : [];
  });
}

class Planner {
  readonly checks = new Map<string, Check>();
  readonly names: PageNames;
  readonly units: Units;

  constructor(
    private readonly page: Page,
    private readonly options: PlanOptions,
  ) {
    this.names = new PageNames(page);
    this.units = new Units(this.names);
  }

  planBlock(block: PageBlock, index: number): PlannedBlock[] {
    const { typeVerdicts, runsCode } = this.options;
    const runs = runsCode && block.kind === "code" && block.runs;
    // That a block compiles is an example only if the block has no other.
    const verdicts = (typeVerdicts.get(block) ?? []).filter(
      ({ check, failure }) => !runs || check.written !== undefined || failure !== undefined,
    );
    if (block.kind === "broken") {
      const check = checkOfBlock(`${index}`, block, { index: block.problem.index, flags: block.neededFlags });
      verdicts.push({ check, failure: block.problem.message });
    }
    const checks = verdicts.map(({ check, failure }) => ({ ...this.add(check), failure }));
    const settled =
      checks.length > 0 ? [{ kind: "settled", line: block.line, comment: block.comment, checks } as const] : [];
    if (runsCode && block.kind === "session") return [this.planSession(block, index)];
    return runs ? [this.planCode(block, index), ...settled] : settled;
  }

  private add(check: Check): ReturnType<typeof planned> {
    this.checks.set(check.id, check);
    return planned(check);
  }

  private planSession(block: SessionBlock, index: number): PlannedSession {
    const { line, comment, flags, attributes } = block;
    const commands = block.commands.map((command, position) => {
      const name = `$ ${command.command.replace(/\s+/g, " ")}`;
      return {
        ...command,
        ...this.add(checkOfOutput(`${index}.${position}`, block, command, { name, flags: flagsToRun(block) })),
      };
    });
    const requires = attributes.requires?.split(/[\s,]+/).filter(Boolean) ?? [];
    return { kind: "session", line, comment, commands, isTeardown: flags.includes("teardown"), requires };
  }

  private planOutput(block: CodeBlock, index: number): PlannedCode["output"] {
    if (!block.output) return undefined;
    const pattern = block.output.code.split("\n");
    const command = {
      ...commandWithOutput({ command: "", firstLine: 0, outputLine: 0 }, pattern),
      output: pattern,
      status: 0,
    };
    const name = `the output of ${nameOfBlock(block)}`;
    return { ...this.add(checkOfOutput(`${index}.output`, block.output, command, { name, flags: [] })), pattern };
  }

  private planCode(block: CodeBlock, index: number): PlannedCode {
    const { line, comment, flags, isSpec, assertions } = block;
    const role = (["setup", "teardown"] as const).find((flag) => flags.includes(flag));
    const sites = sitesIn(block);
    const siteIndexes = new Map(sites.map(({ target }, site) => [target, site]));
    const results = block.results.map((result, position) => ({
      ...this.add(checkOfComment(`${index}.${position}`, block, result)),
      text: result.text,
      claim: result.claim,
      isOutput: result.isOutput,
      site: result.target && siteIndexes.get(result.target),
      statement: statementOfResult(block, result),
    }));
    const hasOtherExamples = results.length > 0 || block.output !== undefined;
    const needsAssertion = assertions.some(({ kind }) => block.isUnmarked || kind === "expect");
    const isExample = !hasOtherExamples && !isOnlySetup(block);
    return {
      kind: "code",
      line,
      comment,
      name: nameOfBlock(block),
      unit: this.units.ofBlock(block),
      role,
      isSpec,
      results,
      sites: sites.map(({ target, results }) => ({
        results,
        isTopLevel: target.isTopLevel,
        onlyPrints: target.kind === "output",
      })),
      statements: planStatements(block),
      guardedAssertions: guardedAssertionsIn(block),
      whole: isExample
        ? { ...this.add(checkOfBlock(`${index}`, block, { flags: flagsToRun(block) })), needsAssertion }
        : undefined,
      output: this.planOutput(block, index),
      style: this.options.proposesUpdates ? styleOf(block, this.page) : undefined,
    };
  }
}

/** Lists a page's examples, and makes the code that runs them. */
export function planPage(page: Page, options: PlanOptions): PlannedPage {
  const planner = new Planner(page, options);
  const { names, units, checks } = planner;
  const blocks = page.blocks.flatMap((block, index) => planner.planBlock(block, index));
  const files = page.blocks.flatMap(({ line, code, fileName: name }) =>
    name === undefined ? [] : { line, name, text: `${code}\n` },
  );
  const verdicts = page.blocks.flatMap((block) => options.typeVerdicts.get(block) ?? []);
  return {
    page,
    plan: {
      file: page.file,
      importFolder: page.folder,
      packageFolder: page.package?.folder ?? page.folder,
      placesOfNames: names.describePlaces(),
      blocks,
      units: units.all(page.folder),
      files,
    },
    checks,
    proposals: new Map(verdicts.flatMap(({ check, proposal }) => (proposal ? [[check.id, proposal]] : []))),
    borrowedImports(block) {
      const { values, types } = freeNames(block.syntax.program);
      const statements = [...values, ...types].flatMap((name) => {
        const imports = names.importsOf(name, block);
        return imports.find((statement) => !/["'](?:https?|npm|jsr):/.test(statement)) ?? [];
      });
      return [...new Set(statements)];
    },
  };
}
