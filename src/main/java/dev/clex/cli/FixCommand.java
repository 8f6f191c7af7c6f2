package dev.clex.cli;

import dev.clex.cli.run.FixJob;
import dev.clex.cli.run.Job;
import dev.clex.cli.run.Run;

/** {@code clex fix}. */
final class FixCommand extends FileCommand {
  private final FixJob.Target target;

  FixCommand(ParsedCommandLine call, Run run) {
    super(call, run);
    if (call.has(Flag.DIFF)) {
      target = FixJob.Target.DIFF;
    } else if (call.has(Flag.OUTPUT) && inputs.areSeveral()) {
      throw call.usageError(
          "-o takes the fixed text of one file, or with --diff the diff of several");
    } else {
      target = call.has(Flag.OUTPUT) ? FixJob.Target.TEXT : FixJob.Target.FILE;
    }
  }

  @Override
  Job job() {
    return new FixJob(run, target, call.outputTarget(run.out()).colour(), call.isForPeople());
  }

  /** Two names may lead to one file, which must not be read while it is written. */
  @Override
  int jobs() {
    return Math.min(super.jobs(), target == FixJob.Target.FILE ? 1 : Integer.MAX_VALUE);
  }
}
