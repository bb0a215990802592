package org.thermohedge.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thermohedge.input.BadInputException;

class DocumentTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void textSurvivesEncodingsAndWindowsLineEnds(String encoding, boolean mark) throws IOException {
    String start = mark ? "\uFEFF" : "";
    Charset charset = Charset.forName(encoding);
    Path yaml =
        Files.writeString(
            folder.resolve("a b.yaml"),
            start + "name: Küche\r\nat: {from: 07:00, to: 18:30}\r\n",
            charset);
    Path json =
        Files.writeString(
            folder.resolve("a b.json"), start + "{\r\n\t\"name\": \"Küche\"\r\n}", charset);

    assertThat(Document.read(yaml).get("name").text()).isEqualTo("Küche");
    assertThat(Document.read(json).get("name").text()).isEqualTo("Küche");
    assertThat(Document.read(yaml).get("at").get("to").text()).isEqualTo("18:30");
    assertThat(Document.encodingNotice(json).isPresent()).isEqualTo(encoding.startsWith("windows"));
  }

  @Test
  void aGuessedEncodingIsNamedWithTheWordThatItGave() throws IOException {
    Charset polish = Charset.forName("windows-1250");
    Path file = Files.writeString(folder.resolve("p.yaml"), "a: 1 # Łódź\nb: Łaźnia", polish);

    assertThat(Document.encodingNotice(file).orElseThrow()).contains("p.yaml:2", "£aŸnia", "UTF-8");
    assertThat(Document.encodingNotice(Files.writeString(file, "a: 1 # Łódź", polish))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "f.yaml, 'a:~ 1|b:|~~c:~x~y~'",
    "f.yaml, '{a:~1,~b: {c: x~y}}'",
    "f.json, '{\"a\":~1,|~\"b\": {\"c\": \"x~y\"}}'"
  })
  void aNoBreakSpaceIsASpaceExceptWithinAValue(String name, String text) throws IOException {
    DocumentNode root =
        Document.read(
            Files.writeString(
                folder.resolve(name), text.replace('~', '\u00A0').replace('|', '\n')));

    assertThat(root.get("a").number()).isEqualTo(1);
    assertThat(root.get("b").get("c").text()).isEqualTo("x\u00A0y");
  }

  @Test
  void aPathLosesItsDetoursUnlessALinkMakesThemMatter() throws IOException {
    Path real = Files.createDirectories(folder.resolve("deep/scenarios"));
    Files.writeString(real.resolve("s.yaml"), "file: ../w.csv");
    Path data = Files.writeString(folder.resolve("deep/w.csv"), "");
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);

    assertThat(Document.read(real.resolve("s.yaml")).get("file").file()).isEqualTo(data);
    assertThat(Document.read(link.resolve("s.yaml")).get("file").file().toRealPath())
        .isEqualTo(data.toRealPath());
  }

  @Test
  void mergedKeysGiveWayToAMappingsOwn() {
    DocumentNode node =
        Document.value("{a: &usual {x: 1, y: 2}, b: {<<: *usual, y: 3e-1}}", "test").get("b");

    assertThat(new double[] {node.get("x").number(), node.get("y").number()})
        .containsExactly(1, 0.3);
  }

  static Stream<Arguments> faults() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 28; i++) {
      bomb.append("a%1$s: &a%1$s [*a%2$s, *a%2$s]\n".formatted(i, i - 1));
    }
    return Stream.of(
        Arguments.of("f.yaml", "a: 1\nb: 2\na: 3\n", "f.yaml:3: the key \"a\" is there twice"),
        Arguments.of("f.json", "{\"a\": 1,\n\"a\": 2}", "f.json:2: the key \"a\" is there twice"),
        Arguments.of("f.yaml", "b: 1\na: .nan\n", "f.yaml:2: a must be a finite number"),
        Arguments.of("f.json", "{\n\"a\": NaN}", "f.json:2: a must be a finite number"),
        Arguments.of("f.yaml", "a: 1e999\n", "f.yaml:1: a must be a finite number"),
        Arguments.of("f.yaml", "a: 0,3\n", "written like 0.25, not \"0,3\""),
        Arguments.of(
            "f.yaml", "b:\n  c: 1\n\td: 2\n", "f.yaml:3: there is a tab in the indentation"),
        Arguments.of("f.yaml", "a: [1, 2\nb: 3\n", "f.yaml:2: this is not valid YAML"),
        Arguments.of("f.json", "{\"a\": [1,\n2}", "f.json:2: this is not valid JSON"),
        Arguments.of("f.yaml", "a: 1\n---\na: 2\n", "f.yaml:2: a second document"),
        Arguments.of(
            "f.yaml", "b: 1\na: " + "x".repeat(200_000), "f.yaml:2: 200,003 is past the limit"),
        Arguments.of("f.yaml", "# nothing\n", "is empty"),
        Arguments.of("f.yaml", "a: &a [*a]\n", "has no &a before it"),
        Arguments.of("f.yaml", "a: " + "[".repeat(100_000), "limit of 32 levels"),
        Arguments.of("f.json", "[".repeat(100_000), "limit of 32 levels"),
        Arguments.of(
            "f.yaml", "b: &b 1\na: [" + "*b, ".repeat(201) + "]", "limit of 200 YAML aliases"),
        Arguments.of("f.yaml", bomb.toString(), "values in a scenario"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void aFaultIsRefusedWithItsLine(String name, String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);

    assertThatThrownBy(() -> Document.read(file).get("a").number())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
