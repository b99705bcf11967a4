// Vitest's usual report, but the gate's thousand failures give way to the farm's summary of them.
import { DefaultReporter, type TestCase, type TestModule, type TestModuleState } from 'vitest/node';

type Ending = Parameters<DefaultReporter['onTestRunEnd']>;
type File = Parameters<DefaultReporter['reportSummary']>[0][number];

/** What the gate left on the first test that it ran. */
function closingOf({ tasks }: File): string | undefined {
  const [closing] = tasks.flatMap(({ meta }) => ('closing' in meta ? [String(meta.closing)] : []));
  return closing;
}

function isGate({ moduleId }: TestModule): boolean {
  return moduleId.endsWith('/regression/gate.test.ts');
}

/** Its tests still count as failed. */
function withoutErrors(file: File): File {
  const tasks = file.tasks.map((task) => ({
    ...task,
    result: task.result && { ...task.result, errors: undefined },
  }));
  return { ...file, tasks };
}

function countOf(modules: TestModule[]): string {
  const [passed, failed, skipped] = (['passed', 'failed', 'skipped'] as const).map(
    (state) => modules.flatMap(({ children }) => [...children.allTests(state)]).length,
  );
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}

export class GateReporter extends DefaultReporter {
  protected override printTestCase(state: TestModuleState, test: TestCase): void {
    if (!isGate(test.module)) super.printTestCase(state, test);
  }

  /** A failed gate has the last word. Otherwise the log closes on a plain count, for CI to read. */
  override reportSummary(files: File[], errors: unknown[]): void {
    const gate = files.find((file) => closingOf(file));
    const closing = gate && closingOf(gate);
    const hasFailed = gate?.result?.state === 'fail';
    if (closing && !hasFailed) this.log(closing);
    super.reportSummary(
      files.map((file) => (file === gate ? withoutErrors(file) : file)),
      errors,
    );
    this.log(closing && hasFailed ? closing : countOf(this.ctx.state.getTestModules()));
  }

  /** A name that is misspelt must not pass for want of tests. */
  override onTestRunEnd(...ending: Ending): void {
    super.onTestRunEnd(...ending);
    const pattern = this.ctx.config.testNamePattern;
    const tests = ending[0].flatMap((module) => [...module.children.allTests()]);
    if (!pattern || tests.some(({ fullName }) => pattern.test(fullName))) return;
    this.error(`No test's name matches ${pattern}.`);
    process.exitCode = 1;
  }
}
