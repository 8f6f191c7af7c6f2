package dev.clex.cli;

import dev.clex.classroom.grading.CourseCase;
import dev.clex.classroom.grading.Grade;
import dev.clex.classroom.grading.Grading;
import dev.clex.classroom.grading.Suite;
import dev.clex.classroom.grading.SuiteFiles;
import dev.clex.classroom.grading.TestedLanguage;
import dev.clex.classroom.grading.TopicChoice;
import dev.clex.classroom.grading.report.GradeData;
import dev.clex.classroom.grading.report.GradeText;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.classroom.grading.running.LexerCommand;
import dev.clex.cli.files.FileNames;
import dev.clex.cli.run.ProgressBar;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import dev.clex.core.io.IoErrors;
import dev.clex.core.layout.Layout;
import dev.clex.core.output.Csv;
import dev.clex.core.output.Printable;
import dev.clex.report.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code clex grade}. */
record GradeCommand(ParsedCommandLine call, Run outcome) {
  void run() {
    String format = call.choice(Flag.GRADE_FORMAT, String.class, "text");
    if (call.operands.isEmpty() && !call.has(Flag.LIST_TOPICS) && !call.has(Flag.WRITE_CASES)) {
      throw call.usageError(
          "give the lexer's command after --, as in: clex grade -- ./lexer \"{}\"");
    } else if (call.has(Flag.FEEDBACK) && !call.has(Flag.CLASS)) {
      throw call.usageError("--feedback needs --class; -o saves the report of one lexer");
    } else if (call.has(Flag.CLASS) && format.equals("gradescope")) {
      throw call.usageError("--format gradescope is for one lexer, not for --class");
    }
    LexerCommand command =
        new LexerCommand(
            call.operands, fileName(Flag.INPUT_NAME), fileName(Flag.RESULT_NAME), timeout());
    if (command.inputName() != null && command.inputName().equals(command.resultName())) {
      throw call.usageError("--input and --result must name two files");
    }
    Layout layout = layout();
    call.redirect(outcome, call.operands.stream().filter(word -> !word.equals("-")).toList());
    try {
      TestedLanguage language =
          call.has(Flag.STD) || call.has(Flag.LANGUAGE)
              ? TestedLanguage.of(call.options())
              : TestedLanguage.classroomC();
      List<CourseCase> course =
          call.has(Flag.CASES) ? CourseCase.readAll(path(Flag.CASES), language) : List.of();
      Suite suite = new Suite(language, TopicChoice.of(call.all(Flag.TOPICS)), course);
      if (call.has(Flag.LIST_TOPICS)) {
        outcome.out().add(GradeText.topics(suite, new Suite(language, TopicChoice.all(), course)));
        return;
      } else if (call.has(Flag.WRITE_CASES)) {
        String inputs =
            Printable.count(SuiteFiles.write(suite, layout, path(Flag.WRITE_CASES)), "input");
        String folder = Printable.of(String.valueOf(call.value(Flag.WRITE_CASES)));
        outcome.err.add("wrote " + inputs + " and their answers into " + folder + "\n");
      }
      if (!call.operands.isEmpty()) {
        Grading grading = new Grading(suite, command, layout);
        List<Grade> grades = call.has(Flag.CLASS) ? gradeClass(grading) : gradeOne(grading);
        report(grades, suite, format);
        if (call.has(Flag.FEEDBACK)) {
          GradeText.writeFeedback(grades, path(Flag.FEEDBACK));
        }
      }
    } catch (GradingException refusal) {
      throw new UsageException(String.valueOf(refusal.getMessage()));
    }
  }

  private List<Grade> gradeOne(Grading grading) {
    ProgressBar bar = ProgressBar.start(outcome, grading.suite().sizes().size(), "topics");
    try {
      return List.of(grading.grade(String.join(" ", call.operands), Path.of(""), bar::advance));
    } finally {
      bar.stop();
    }
  }

  private List<Grade> gradeClass(Grading grading) throws GradingException {
    int jobs = call.number(Flag.JOBS, 1, Runtime.getRuntime().availableProcessors());
    List<Path> own =
        Stream.of(Flag.FEEDBACK, Flag.CASES, Flag.WRITE_CASES)
            .filter(call::has)
            .map(this::path)
            .toList();
    List<Path> students = Grading.students(path(Flag.CLASS), own);
    if (call.has(Flag.FEEDBACK)) {
      // A folder that cannot be made is better known before the class has been run.
      GradeText.writeFeedback(List.of(), path(Flag.FEEDBACK));
    }
    ProgressBar bar = ProgressBar.start(outcome, students.size(), "lexers");
    try {
      return grading.gradeAll(students, jobs, bar::advance);
    } finally {
      bar.stop();
    }
  }

  private void report(List<Grade> grades, Suite suite, String format) {
    // A row that says why a lexer was not graded is a result too, so -o is always written.
    outcome.readInput();
    for (Grade grade : grades) {
      if (grade.error() != null) {
        outcome.missedInput();
        outcome.printError((call.has(Flag.CLASS) ? grade.lexer() + ": " : "") + grade.error());
      } else if (!grade.isRight()) {
        outcome.foundFault();
      }
    }
    switch (format) {
      case "json" -> outcome.out().add(GradeData.json(grades) + "\n");
      case "gradescope" -> outcome.out().add(GradeData.gradescope(grades.get(0)) + "\n");
      case "csv" ->
          GradeData.csv(
              grades, suite.sizes().keySet(), new Csv(outcome.out()), outcome.out().terminal);
      default -> {
        if (call.has(Flag.CLASS)) {
          outcome.out().add(GradeText.table(grades));
        } else if (grades.get(0).error() == null) {
          outcome.out().add(GradeText.of(grades.get(0), call.outputTarget(outcome.out()).colour()));
        } else {
          outcome.markIncomplete();
        }
      }
    }
  }

  private @Nullable Layout layout() {
    Layout layout = call.has(Flag.LAYOUT) ? LayoutOption.of(call, Flag.LAYOUT) : null;
    if (layout != null && layout.templates() == null) {
      call.choice(Flag.LAYOUT, Format.class, Format.LEX);
    }
    return layout;
  }

  private @Nullable Duration timeout() {
    String value = call.value(Flag.TIMEOUT);
    if (value != null && !value.matches("(?=.*[1-9])[0-9]{0,5}(?:\\.[0-9]{1,3})?")) {
      throw call.usageError(
          "--timeout cannot be '" + value + "'; it takes seconds, such as 5 or 0.5");
    }
    return value == null ? null : Duration.ofMillis(Math.round(1000 * Double.parseDouble(value)));
  }

  /** Refuses a name that would lead out of the scratch folder, to a file of the user's. */
  private @Nullable String fileName(Flag flag) {
    if (call.has(flag)) {
      Path path = path(flag).normalize();
      if (path.getRoot() != null || path.startsWith("..") || path.toString().isEmpty()) {
        throw call.usageError(
            flag.name
                + " takes the name of a file in the lexer's working folder, such as input.txt");
      }
    }
    return call.value(flag);
  }

  private Path path(Flag flag) {
    String name = String.valueOf(call.value(flag));
    try {
      return FileNames.path(name);
    } catch (IOException invalid) {
      throw new UsageException(name + ": " + IoErrors.of(invalid));
    }
  }
}
