import type * as messages from "@cucumber/messages";
import { factsOfType, type Fact } from "../common/formats/facts";
import { StepAttachments } from "./attachments";
import type { Definitions } from "./definitions";
import { readArgument } from "./gherkin";
import type { ScenarioResult, StepFacts, StepResult } from "./model";
import { worst } from "./status";
import { INTERRUPTED, NOT_REACHED, readOutcome, type StepOutcome } from "./step-outcome";
import type { StreamFormat } from "./stream-format";
import type { SyntaxIndex } from "./syntax-index";
import { known, text } from "./validate";

/** What the messages before any scenario have declared. */
export interface Declarations {
  readonly syntax: SyntaxIndex;
  readonly definitions: Definitions;
  /** The code that would define an undefined step, by the id of its pickle step. */
  readonly snippets: ReadonlyMap<string, string | undefined>;
  readonly format: StreamFormat;
}

/** What the messages have said so far about one step or hook. */
interface RunningStep {
  readonly identity: StepIdentity;
  readonly pickleStepId: string | undefined;
  readonly attachments: StepAttachments;
  outcome?: StepOutcome;
}

type StepIdentity = Omit<StepResult, keyof StepFacts | keyof StepOutcome | "attachments">;

/** Sorts one step's facts by type. `commandsBefore` counts the commands that earlier steps reported. */
function sortFacts(facts: readonly Fact[], commandsBefore: number): StepFacts {
  return {
    fileChanges: factsOfType(facts, "file changed"),
    commands: factsOfType(facts, "command ran").map((run, at) => ({ ...run, index: run.index ?? commandsBefore + at })),
    checkedOutcomes: factsOfType(facts, "outcome checked").map(({ command }) => command),
    matches: factsOfType(facts, "text matched").flatMap(({ matches }) => matches),
    testReports: factsOfType(facts, "test report read"),
    checkedPages: factsOfType(facts, "pages checked").map(({ pattern }) => pattern),
    blocks: factsOfType(facts, "examples ran").flatMap(({ blocks }) => blocks),
    typeErrors: factsOfType(facts, "types checked").flatMap(({ errors }) => errors),
    proposedEdit: factsOfType(facts, "edit proposed").at(-1)?.edit,
  };
}

/** Gathers the messages of one attempt at a scenario. */
export class Attempt {
  private readonly steps: ReadonlyMap<string, RunningStep>;
  private readonly line: number;
  /** The index of the first step that is no hook. */
  private readonly firstStep: number;

  constructor(
    private readonly pickle: messages.Pickle,
    { testSteps }: messages.TestCase,
    private readonly declared: Declarations,
  ) {
    this.line = declared.syntax.line(pickle);
    const firstStep = (this.firstStep = testSteps.findIndex(({ hookId }) => !hookId));
    this.steps = new Map(
      testSteps.map((testStep, index) => {
        const { id, hookId, pickleStepId } = testStep;
        const identity = hookId
          ? this.identifyHook(hookId, firstStep < 0 || index < firstStep ? "Before" : "After")
          : this.identifyStep(testStep);
        return [id, { identity, pickleStepId, attachments: new StepAttachments(declared.format.decode) }];
      }),
    );
  }

  attach(attachment: messages.Attachment): void {
    known(this.steps.get(attachment.testStepId ?? ""), "step").attachments.add(attachment);
  }

  finishStep({ testStepId, testStepResult }: messages.TestStepFinished): void {
    known(this.steps.get(testStepId), "step").outcome = readOutcome(testStepResult);
  }

  /** The attempt as far as it has come. If a step has no result yet, the run counts as having ended there. */
  result(): Omit<ScenarioResult, "earlierAttempts"> {
    const { pickle } = this;
    const steps = this.stepResults();
    // A scenario with no steps checked nothing, so at best it was skipped.
    const best = pickle.steps.length > 0 ? "passed" : "skipped";
    return {
      name: pickle.name,
      uri: pickle.uri.replaceAll("\\", "/"),
      line: this.line,
      isOutlineRow: pickle.astNodeIds.length > 1,
      status: worst([...steps.map(({ status }) => status), best]) ?? best,
      steps,
    };
  }

  private stepResults(): StepResult[] {
    const running = [...this.steps.values()];
    const interrupted = running.find(({ outcome }) => !outcome);
    const recorded = this.declared.format.completeFacts(
      running.map((step) => ({
        ...step.identity,
        snippet: this.declared.snippets.get(step.pickleStepId ?? ""),
        ...(step.outcome ?? (step === interrupted ? INTERRUPTED : NOT_REACHED)),
        attachments: step.attachments.others,
        facts: step.attachments.facts,
      })),
    );
    const declarations = recorded.flatMap(({ facts }) => factsOfType(facts, "argument declared"));
    let commandCount = 0;
    return recorded.map(({ facts, ...step }, index) => {
      const sorted = sortFacts(facts, commandCount);
      commandCount += sorted.commands.length;
      const argument = declarations.find((each) => each.step === index - this.firstStep)?.argument;
      return { ...step, ...sorted, argument };
    });
  }

  private identifyHook(id: string, keyword: string): StepIdentity {
    const definitions = this.declared.definitions.find([id]);
    return { origin: "hook", keyword, text: definitions[0]?.name || "hook", definitions };
  }

  private identifyStep({ pickleStepId, stepDefinitionIds = [] }: messages.TestStep): StepIdentity {
    const { declared, pickle } = this;
    const step = known(
      pickle.steps.find(({ id }) => id === pickleStepId),
      "step",
    );
    const { syntax, origin } = declared.syntax.step(step);
    const definitions = declared.definitions.find(stepDefinitionIds);
    return {
      origin,
      keyword: syntax.keyword.trim(),
      text: text(step.text),
      line: syntax.location.line,
      ...readArgument(step.argument ?? {}),
      isUnderThen: String(step.type) === "Outcome",
      syntax,
      definitions,
      supportFile: declared.definitions.supportFile(definitions),
    };
  }
}
