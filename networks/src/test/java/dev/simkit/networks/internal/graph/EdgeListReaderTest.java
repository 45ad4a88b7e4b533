package dev.simkit.networks.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListReaderTest extends MapReading {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 45Mbps 2.5ms\nb c",
        "# A comment\n\nc  b # the spare\nb\ta   2,5 ms  45 Mbit/s\n",
        "a b 2,5ms 45Mbps\nb c",
        "a, b, 45 Mbps, 2.5 ms\n,,,\nb, c,,",
        "a b delay=2.5ms bandwidth=45Mbps colour=red\nb c",
        "a b {'delay_ms': np.float64(2.5), 'x': {'u': 1, 'speed': 'T1'}, 'speed': '45 Mbps'}\nb c {'delay': None}",
        "Note;Target;Source;Delay [ms];Bandwidth (Mbps)\n\"two\nlines; \"\"x\"\"\";b;a;2,5;45\n;c;b;;",
        "\tsource\ttarget\tcost\tlatency_us\tspeed\n0\ta\tb\t\t2500\t45M\n1\tb\tc\t7",
        "source\t\ttarget\tspeed\tdelay\na\tb\t\t45Mbps\t2.5ms\nb\t\tc",
        "from\tto\tcolour\tspeed\tdelay\na\tb\t#ff0\t45Mbps\t2.5ms\nb\tc #spare",
        "# from to delay [ms] bw_mbps\na b 2.5 45\nb c",
        "Site,Peer,Speed,Delay\na,b,45Mbps,2.5ms\nb,c"
      })
  void howeverItIsWrittenItIsTheSameMap(String text) throws IOException {
    assertThat(links(read(text))).containsExactly("a-b 45 2.5ms", "b-c 10 3ms");
    assertThat(warnings).singleElement().asString().contains("1 of 2 links have no speed");
  }

  @Test
  void nodesAreInOrderOfNumberAndThenOfName() throws IOException {
    assertThat(names(read("10 9\n9.0 \"New York\"\n10.0.0.1 2\n2 10")))
        .containsExactly("2", "9", "10", "10.0.0.1", "New York");
  }

  @Test
  void nodesMayHaveTheNamesOfAHeading() throws IOException {
    assertThat(read("src dst\nsrc r1\nr1 dst").links()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a b 0.5/b c 2             | 2 | line 1: '0.5' and the like are ignored
          Our net/source,target/a,b | 1 | line 1: all above the heading is skipped
          Bern Chur/Chur. Sion      | 2 | line 2: 'Chur.' and 'Chur' are read as two nodes
          7 8/007 9                 | 2 | line 2: '007' and '7' are read as two nodes
          1,2/Total,3               | 2 | line 2: 'Total' is read as a node, though most
          Bern Chur/bern Sion       | 2 | line 2: 'bern' and 'Bern' are read as two nodes
          """)
  void aDoubtIsToldWithItsLine(String text, int links, String warning) throws IOException {
    assertThat(read(text.replace('/', '\n')).links()).hasSize(links);
    assertThat(warnings.get(0)).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          start,end/a,b/b,c               | line 1: this may be a heading or an edge
          3 2/1 2/2 3                     | may be an edge, or count the nodes
          1,2/#REF!,3                     | line 2: '#REF!' is a missing value
          a b/c                           | line 2: an edge needs two nodes
          source,target/a,b/,c            | line 3: an edge needs two nodes
          source,target,delay_ms/a,b,2,5  | line 2: this row has 4 cells, but the heading has 3
          from,to,delay/-,-,ms/a,b,2      | line 2: '-' is no likely name of a node
          a b/New York Boston             | line 2: 'Boston' follows two names
          a b/"c d                        | line 2: a quote is not closed
          a b {'delay': '1ms'             | line 1: the attributes in braces have no closing
          """)
  void aFaultIsRefusedWithItsLine(String text, String cause) {
    assertRefused(text.replace('/', '\n'), cause);
  }

  @Test
  void theLimitsHold() {
    assertRefused("a ".repeat(6_000), "at most 10000 characters");
    assertRefused("a b\n".repeat(500_001), "500000 edges");
  }
}
