package dev.clex.classroom.grading;

import java.util.List;

/** What one point is given for, such as a keyword or a state's edges. All its inputs must pass. */
record Case(Topic topic, List<Input> inputs) {}
