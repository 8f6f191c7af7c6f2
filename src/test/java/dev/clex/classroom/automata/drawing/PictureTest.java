package dev.clex.classroom.automata.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.drawing.PlacedGraph.EdgeShape;
import dev.clex.classroom.automata.drawing.PlacedGraph.StateShape;
import dev.clex.classroom.automata.reading.ExpressionReader;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PictureTest {
  private static AutomatonStages chain(String... expressions) {
    return new ExpressionReader(Syntax.TEXTBOOK, List.of()).read(List.of(expressions));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(a|b)*abb", "∅", "ε", "a**", "(a|b)*a(a|b)²", "1(10*|1(01)*1)*0", "[一-龥]⁺|<&\""})
  void eachEdgeLeadsFromItsStateToItsTargetUnderAClearLabel(String expression) {
    for (Stage stage : List.of(Stage.NFA, Stage.DFA, Stage.MIN, Stage.MEALY)) {
      StateGraph graph = StateGraph.of(chain(expression), stage);
      PlacedGraph diagram = GraphLayout.of(graph);
      List<StateShape> shapes = diagram.shapes();
      Iterator<EdgeShape> edgeShapes = diagram.edgeShapes().iterator();
      assertThat(gap(shapes.get(0), edgeShapes.next().tip())).isLessThan(4);
      for (StateGraph.State state : graph.states()) {
        StateShape from = shapes.get(state.ids().get(0));
        assertThat(shapes).filteredOn(shape -> shape.box().intersects(from.box())).hasSize(1);
        for (StateGraph.Edge edge : state.edges()) {
          EdgeShape drawn = edgeShapes.next();
          assertThat(drawn.label()).isEqualTo(edge.caption());
          assertThat(gap(from, LabelNudger.pieces(drawn).get(0).getP1())).isLessThan(4);
          assertThat(gap(shapes.get(edge.target()), drawn.tip())).isLessThan(4);
          assertThat(shapes).noneMatch(shape -> shape.box().intersects(drawn.labelBox()));
          assertThat(LabelNudger.pieces(drawn))
              .as(stage + " " + drawn.label())
              .noneMatch(drawn.labelBox()::intersectsLine);
        }
      }
    }
  }

  /** Returns how far a point is from a round state's outline. */
  private static double gap(StateShape shape, Point2D point) {
    Rectangle2D box = shape.box();
    return Math.abs(point.distance(box.getCenterX(), box.getCenterY()) - box.getWidth() / 2);
  }

  @Test
  void labelsStayTextInSvg() throws Exception {
    String svg =
        Picture.of(chain("如果", "<&\"", "&lt;\033\uFFFF"), List.of(Stage.MIN), null).svg(Set.of());
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()))
        .contains("如", "果", "如果", "<", "&", "\"", "<&\"")
        .anyMatch(text -> text.startsWith("&lt;"));
  }

  @Test
  void aPngShadesTheStatesThatAreLit() throws IOException {
    Picture picture = Picture.of(chain("ab"), List.of(Stage.MIN), null);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png(Set.of(1))));
    assertThat(image.getWidth()).isEqualTo(2 * picture.width());
    assertThat(
            IntStream.range(0, 2)
                .mapToObj(picture::boundsOf)
                .map(
                    box -> image.getRGB((int) (2 * box.getCenterX()), (int) (2 * box.getY() + 10))))
        .containsExactly(0xFFFFFFFF, 0xFFCFE3FF);
  }

  @Test
  void refusesWhatNobodyCouldRead() {
    assertThatThrownBy(() -> Picture.of(chain("a^{500}"), List.of(Stage.MIN), null))
        .hasMessageContainingAll("limit of 1000", "--format dot");
  }
}
