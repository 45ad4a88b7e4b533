package dev.simkit.ip.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ReassemblyBufferTest {
  @Test
  void overlappingRangesInAnyOrderGiveWhatABitSetGives() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      ReassemblyBuffer reassembly = new ReassemblyBuffer();
      BitSet arrived = new BitSet();
      for (int i = 0; i < 300; i++) {
        int start = arrived.nextClearBit(0) + Math.max(0, random.nextInt(-3, 200));
        int end = start + random.nextInt(1, 12);
        arrived.set(start, end);
        reassembly.accept(start, end);
        assertThat(reassembly.expected()).isEqualTo(arrived.nextClearBit(0));
      }
    }
  }

  @Test
  void numbersSurviveTheWrapAt32Bits() {
    long wrap = 3L << 32;
    long header = TcpHeader.of(wrap + 5, wrap - 7);
    assertThat(TcpHeader.widen(TcpHeader.sequence(header), wrap - 1000)).isEqualTo(wrap + 5);
    assertThat(TcpHeader.widen(TcpHeader.acknowledgement(header), wrap + 1000)).isEqualTo(wrap - 7);
  }
}
