package dev.simkit.atm.internal.switching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.simkit.atm.internal.cell.Cell;
import dev.simkit.atm.internal.cell.SwitchingTable;
import dev.simkit.atm.internal.switching.BufferPolicy.Discard;
import dev.simkit.atm.internal.switching.BufferPolicy.Queueing;
import dev.simkit.atm.internal.switching.BufferPolicy.Scheduling;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frames have four cells, and the queue has room for 9. A dot is a cell kept, an x one dropped. */
class PacketDiscardTest {
  @ParameterizedTest
  @CsvSource({
    "PPD, 0900 0000, .xx. ....",
    "PPD, 0909 8888, .xxx ....",
    "PPD, 9000 0000, xxxx ....",
    "EPD, 4678 5000, .... xxxx",
    "EPD, 4900 0000, .xx. ...."
  })
  void framesAreDroppedWholeOrFromTheirFirstLostCell(Discard policy, String lengths, String kept) {
    BufferPolicy buffering =
        new BufferPolicy(9, Scheduling.PRIORITY, Queueing.PER_CLASS, policy, 5, 9);
    PacketDiscard discard = new PacketDiscard(new SwitchingTable(1), buffering, 1);
    StringBuilder verdicts = new StringBuilder();
    for (int length : lengths.replace(" ", "").chars().map(Character::getNumericValue).toArray()) {
      long header = Cell.FRAMED | (verdicts.length() % 4 == 3 ? Cell.LAST : 0);
      verdicts.append(discard.admits(header, length, length < 9) ? '.' : 'x');
    }
    assertThat(verdicts).hasToString(kept.replace(" ", ""));
  }
}
