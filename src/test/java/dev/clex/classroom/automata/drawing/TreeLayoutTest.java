package dev.clex.classroom.automata.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Language;
import dev.clex.Options;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.drawing.PlacedGraph.EdgeShape;
import dev.clex.classroom.automata.drawing.PlacedGraph.StateShape;
import dev.clex.classroom.automata.tokens.TokenDiagram;
import dev.clex.classroom.automata.tokens.TokenDiagrams;
import dev.clex.classroom.automata.tokens.TokenRun;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeLayoutTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "c-minus", "pl0", "sysy", "tiny"})
  void everyEdgeIsDrawnAndNoLabelTouchesAnything(String language) {
    TokenDiagrams diagrams =
        TokenDiagrams.of(
            Options.DEFAULT.withLanguage(language.isEmpty() ? null : Language.builtIn(language)));
    for (String name : diagrams.names()) {
      for (StateGraph panel : diagrams.diagram(name).panels()) {
        PlacedGraph drawn = TreeLayout.of(panel);
        List<EdgeShape> labelled =
            drawn.edgeShapes().stream().filter(one -> !one.label().isEmpty()).toList();
        assertThat(labelled.stream().map(EdgeShape::label))
            .containsExactlyInAnyOrderElementsOf(
                panel.states().stream()
                    .flatMap(state -> state.edges().stream())
                    .map(StateGraph.Edge::caption)
                    .toList());
        List<Rectangle2D> solids =
            new ArrayList<>(drawn.shapes().stream().map(StateShape::box).toList());
        labelled.forEach(edgeShape -> solids.add(edgeShape.labelBox()));
        for (Rectangle2D solid : solids) {
          assertThat(solids).as(name).filteredOn(solid::intersects).hasSize(1);
        }
        for (EdgeShape edgeShape : labelled) {
          assertThat(drawn.edgeShapes())
              .as("%s in %s", edgeShape.label(), name)
              .filteredOn(
                  one ->
                      LabelNudger.pieces(one).stream()
                          .anyMatch(edgeShape.labelBox()::intersectsLine))
              .map(EdgeShape::label)
              .isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "overview",
        "number",
        "integer",
        "floating",
        "char",
        "string",
        "comment",
        "operator"
      })
  void aPictureOfCFitsAPage(String name) {
    Picture picture = Picture.of(TokenDiagrams.of(Options.DEFAULT).diagram(name), null);
    assertThat(picture.width()).isLessThan(1070);
    assertThat(picture.height()).isLessThan(1480);
  }

  @Test
  void eachStateOfARunCanBeLitThoughItOnlyCounts() {
    TokenDiagram string = TokenDiagrams.of(Options.DEFAULT).diagram("string");
    Picture picture = Picture.of(string, "");
    for (TokenRun.Step step : string.run("L\"\\U00004e2d\\q\"").steps()) {
      assertThat(picture.boundsOf(step.state()).getMaxY())
          .isBetween(0.0, (double) picture.height());
    }
  }
}
