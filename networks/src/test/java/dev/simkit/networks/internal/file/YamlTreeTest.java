package dev.simkit.networks.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import dev.simkit.text.internal.TextFile;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class YamlTreeTest {
  private static YamlValue parse(String text) {
    return YamlTree.parse(new TextFile("f", text));
  }

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("f:")
        .hasMessageContaining(message);
  }

  @Test
  void scalarsStayAsWrittenAndKnowTheirLines() {
    YamlValue.Mapping root = parse("a: NO\n\nb: 010\nc: !!float 1").asMapping("root");
    assertThat(root.get("a")).hasValue(new YamlValue.Scalar("f:1", "NO"));
    assertThat(root.get("b")).hasValue(new YamlValue.Scalar("f:3", "010"));
    assertThat(root.get("c")).hasValue(new YamlValue.Scalar("f:4", "1"));
  }

  @Test
  void aMergedMappingGivesWayToTheKeysBesideIt() {
    YamlValue.Mapping b =
        parse("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}")
            .asMapping("")
            .get("b")
            .orElseThrow()
            .asMapping("b");
    assertThat(b.get("x")).hasValue(new YamlValue.Scalar("f:1", "1"));
    assertThat(b.get("y")).hasValue(new YamlValue.Scalar("f:2", "3"));
  }

  @Test
  void deepNestingAndAnAliasOfItselfAreRefused() {
    assertRefused("[".repeat(10_000), "20");
    assertRefused("a: &a [*a]", "nested more than 20 deep");
    assertRefused("a: &a {<<: *a}", "nested more than 20 deep");
  }

  @Test
  void aliasesCannotMultiplyWithoutBound() {
    StringBuilder text = new StringBuilder("a0: &a0 [x]\n");
    for (int i = 1; i < 12; i++) {
      text.append("a%d: &a%d %s\n".formatted(i, i, Collections.nCopies(9, "*a" + (i - 1))));
    }
    assertRefused(text.toString(), "over 1000000 values");
  }

  @Test
  void anAliasCountsAsDeepAsWhatItNames() {
    String deep = "a: &a " + "[".repeat(15) + "]".repeat(15) + "\nb: ";
    assertThat(parse(deep + "[[[[[*a]]]]]").asMapping("").entries()).hasSize(2);
    assertRefused(deep + "[[[[[[*a]]]]]]", "f:2: values are nested more than 20 deep");
  }

  @Test
  void aLimitIsFoundBeforeTheRestOfTheFileIsParsed() {
    String hundred = "a: &a [" + "x,".repeat(100) + "]\n";
    assertRefused(hundred + "b: [" + "*a,".repeat(10_000) + "}", "over 1000000 values");
    assertRefused("a: &a []\nb: [" + "*a,".repeat(10_001) + "]\n}", "over 10000 aliases");
    assertRefused("a: 1\nb: " + "x".repeat(200_000), "f:2: a word or a comment has over 100000");
  }

  @Test
  void anAliasWithoutItsAnchorIsRefused() {
    assertRefused("a: 1\nb: *c", "f:2: not valid YAML: found undefined alias c");
  }

  @Test
  void aSecondDocumentAndAControlCharacterAreRefusedByLine() {
    assertRefused("a: 1\n---\nb: 2", "f:2: ");
    assertRefused("a: 1\nb: \u0007", "f:2: YAML does not allow the character U+0007");
  }
}
