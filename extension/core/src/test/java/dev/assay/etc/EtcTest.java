package dev.assay.etc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EtcTest {

  private final Etc etc = Etc.parse("{etc {z 1} {db {port 5432} {user {name ann}} {empty}}}");

  private static Object get(String type, Etc etc) {
    return switch (type) {
      case "string" -> etc.valueAsString("a/v", "default");
      case "boolean" -> etc.valueAsBoolean("a/v", true);
      case "int" -> etc.valueAsInt("a/v", 7);
      case "double" -> etc.valueAsDouble("a/v", 7.5);
      case "duration" -> etc.valueAsDuration("a/v", Duration.ofSeconds(7));
      case "time" -> etc.valueAsTime("a/v", Instant.EPOCH);
      default -> etc.valueAs("a/v", LocalDate.EPOCH, LocalDate::parse);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "string, Text, Text",
    "boolean, FALSE, false",
    "boolean, Yes, true",
    "boolean, off, false",
    "int, -2147483648, -2147483648",
    "int, +010, 10",
    "double, 1e-3, 0.001",
    "double, -.5, -0.5",
    "duration, 1h30m, PT1H30M",
    "duration, 1d 1.5 h, PT25H30M",
    "duration, -1m1ms1us1ns, PT-1M-0.001001001S",
    "duration, 0, PT0S",
    "duration, PT90M, PT1H30M",
    "duration, -P1D, PT-24H",
    "time, 2030-01-31T09:00:00Z, 2030-01-31T09:00:00Z",
    "time, 2030-01-31 09:00+02:00, 2030-01-31T07:00:00Z",
    "time, 2030-01-31T09:00+01:00[Europe/Paris], 2030-01-31T08:00:00Z",
    "date, 2030-01-31, 2030-01-31"
  })
  void readsTypedValues(String type, String text, String expected) {
    assertThat(get(type, Etc.parse("{etc {a {v " + text + "}}}"))).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "string, default",
    "boolean, true",
    "int, 7",
    "double, 7.5",
    "duration, PT7S",
    "time, 1970-01-01T00:00:00Z",
    "date, 1970-01-01"
  })
  void aMissingValueGivesTheDefault(String type, String expected) {
    assertThat(get(type, etc)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "boolean, maybe",
    "int, ''",
    "int, 1.0",
    "int, 2147483648",
    "double, 1d",
    "double, '1,5'",
    "double, NaN",
    "double, 1e999",
    "duration, 30",
    "duration, ''",
    "duration, 1h30",
    "duration, 5min",
    "duration, 99999999999999999999d",
    "time, 2030-01-31T09:00:00",
    "time, 2030-02-30T09:00:00Z",
    "date, 31.01.2030"
  })
  void aMalformedValueIsAnErrorThatNamesThePath(String type, String text) {
    Etc malformed = Etc.parse("{etc {a {v " + text + "}}}");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> get(type, malformed))
        .withMessageStartingWith("Etc text: a/v is \"" + text + "\", but must be ");
  }

  @Test
  void aSectionOrAMistypedPathDoesNotGiveTheDefault() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> etc.valueAsInt("db/user", 1))
        .withMessage("Etc text: db/user is a section, not a value.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> etc.valueAsInt("db.port", 1))
        .withMessage("\"db.port\" is not a path. A path is names of a-z, 0-9 and -, joined by /.");
  }

  @Test
  void listsPathsInTheirWrittenOrder() {
    assertThat(etc.hasPath("/DB/user/")).isTrue();
    assertThat(etc.hasPath("db/empty")).isTrue();
    assertThat(etc.hasPath("db/port/x")).isFalse();
    assertThat(etc.children("")).containsExactly("z", "db");
    assertThat(etc.children("db")).containsExactly("port", "user", "empty");
    assertThat(etc.children("none")).isEmpty();
    assertThat(etc.dump())
        .containsExactly(
            entry("z", "1"),
            entry("db/port", "5432"),
            entry("db/user/name", "ann"),
            entry("db/empty", ""));
  }

  @Test
  void splitGivesASectionWhoseErrorsNameTheWholePath() {
    Etc user = etc.split("db").split("user");
    assertThat(user).isEqualTo(Etc.parse("{etc {name ann}}"));
    assertThat(etc.split("none").dump()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> user.valueAsInt("name", 0))
        .withMessageContaining("db/user/name is \"ann\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> etc.split("z"))
        .withMessage("Etc text: z is a value, not a section.");
  }

  @Test
  void applyChangesACopy() {
    Etc changed = etc.apply(Map.of("DB/port", "[z]", "new/deep/key", "x"));
    assertThat(changed.dump())
        .contains(entry("db/port", "[z]"), entry("new/deep/key", "x"), entry("z", "1"));
    assertThat(changed).isNotEqualTo(etc);
    assertThat(etc.valueAsInt("db/port", 0)).isEqualTo(5432);
  }

  @ParameterizedTest
  @CsvSource({
    "db, x, 'db is a section, not a value.'",
    "'', x, 'the root is a section, not a value.'",
    "z/y, x, 'z/y cannot be set, because it leads through a value.'",
    "z, , z cannot be set to null."
  })
  void applyRefusesToLoseAValue(String path, String value, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> etc.apply(Collections.singletonMap(path, value)))
        .withMessage("Etc text: " + message);
  }

  @Test
  void writesIndentedText(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("out.etc");
    etc.apply(Map.of("z", " {[z]} ")).write(file);
    assertThat(file)
        .hasContent(
            """
            {etc
              {z ^u0020^{^[z]^}^u0020}
              {db
                {port 5432}
                {user
                  {name ann}}
                {empty}}}
            """);
  }
}
