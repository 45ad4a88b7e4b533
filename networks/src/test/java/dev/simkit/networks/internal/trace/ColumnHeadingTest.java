package dev.simkit.networks.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.simkit.api.InputException;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnHeadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TIME | 1 | seconds; Time(s); t/s; time_sec; elapsed seconds; Time since 1970 (s); min time (s); time of day [s]; time (seconds since start)
      TIME | 1e-3 | time (mSec); mS; TIME_MS; timeMs; timemSec; millis; milli-seconds; MilliSeconds; time in m sec; msecs; t1 (ms); Time（ms）
      TIME | 1e-6 | uSec; micro seconds; µs; μS; µ s; time_usecs; timeMicros; ts [in us]
      TIME | 1e-9 | nSec; nano_seconds; timeNs; nanos
      TIME | 1e-12 | time (ps); picoseconds; time_ps
      TIME | 60 | time (min); time_min; minutes
      TIME | 3600 | t [h]; time in hours
      SIZE | 1 | bytes; Size (B); size_B; nBytes; l2_bytes; h264 bytes; Byte(s); bytes per packet; bytes/frame; Length (bytes on wire); Bytes A to B
      SIZE | 0.125 | bits; sizeBits; Size [bit]
      SIZE | 1000 | Size (kBytes); KBytes; kB; SIZE_KB; kilo bytes; k_bytes; kilobyte; sizekB; koctets
      SIZE | 1024 | KiB; size (KiBytes); kibibytes
      SIZE | 125 | kbit; kBits; Kilo-Bits
      SIZE | 1e6 | MB; MBytes; mega bytes
      SIZE | 125000 | Mbit; megabits
      """)
  void aUnitIsReadWithItsPrefix(TraceColumn column, BigDecimal scale, String headings) {
    for (String heading : headings.split("; ", -1)) {
      ColumnHeading.Statement stated = new ColumnHeading(heading).unit(column);
      assertThat(stated.isClear()).as(heading).isTrue();
      assertThat(stated.readings().get(0).scale()).as(heading).isEqualByComparingTo(scale);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TIME | time (10 ms); time_20ms; 1/90000 s; time (1e-3 s); 10⁻³ s; tenths of seconds; seconds x 1000; s*100; time/1000 (s)
      TIME | cSec; centi seconds; deciseconds; n_sec; nSeconds; milli (seconds); m (s); time (s) (ms); time (ticks); time_of_day; time (Mil sec)
      SIZE | size_kb; Mb; size (b); bytes (k); Bytes [M]; thousands of bytes; bytes ('000); bytes (1000s); bytes x8; size (32-bit words); 53 bytes
      SIZE | bytes/s; kbit/s; bits per second; kBps; size (cells); B; tera bytes; size (KB) bytes; log2 bytes
      """)
  void aUnitOfWhichAnyPartIsInDoubtIsNotTaken(TraceColumn column, String headings) {
    for (String heading : headings.split("; ", -1)) {
      assertThat(new ColumnHeading(heading).unit(column).isClear()).as(heading).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"TIME, MS, 0.001", "TIME, 10ms, 0.01", "TIME, 1/8000 s, 0.000125", "SIZE, 53B, 53"})
  void aGivenUnitMayBeAMultiple(TraceColumn column, String given, BigDecimal scale) {
    assertThat(column.given(given).orElseThrow().scale()).isEqualByComparingTo(scale);
  }

  @ParameterizedTest
  @CsvSource({"TIME, bytes", "TIME, 0ms", "TIME, 1/0s", "TIME, 10", "SIZE, kb", "SIZE, ''"})
  void aGivenUnitThatIsNoneIsRefused(TraceColumn column, String given) {
    assertThatThrownBy(() -> column.checkUnit(given))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is no unit of " + column.noun());
  }
}
