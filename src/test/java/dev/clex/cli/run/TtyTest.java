package dev.clex.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Rows;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TtyTest {
  /** The properties that JVMs on Chinese and western Windows have. */
  static Stream<Arguments> tellsAConsoleByItsEncoding() {
    return Rows.of(
        """
        GBK ⇒ sun.stdout.encoding ⇒ ms936 ⇒ true
        GBK ⇒ sun.stderr.encoding ⇒ ms936 ⇒ false
        GBK ⇒ stdout.encoding ⇒ ms936 ⇒ true
        GBK ⇒ stdout.encoding ⇒ GBK ⇒ false
        Cp1252 ⇒ stdout.encoding ⇒ cp1252 ⇒ true
        Cp1252 ⇒ stdout.encoding ⇒ Cp1252 ⇒ false
        """);
  }

  @ParameterizedTest
  @MethodSource
  void tellsAConsoleByItsEncoding(String system, String key, String value, boolean console) {
    Properties jvm = new Properties();
    jvm.putAll(Map.of("native.encoding", system, key, value));
    assertThat(Tty.isAt(1, jvm)).isEqualTo(console);
    if (console) {
      assertThat(Tty.charset(1, jvm).aliases()).contains(value);
    }
  }
}
