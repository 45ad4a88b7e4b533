package dev.simkit.kernels.internal.sync;

import dev.simkit.api.internal.Output;
import java.util.List;

/**
 * What a round of {@link Gvt} has found.
 *
 * @param earliest the earliest virtual time of any event that was counted
 * @param pending the events that are waiting to run
 * @param saved the events that are kept for rollback
 * @param ahead whether anybody has run events later than GVT
 * @param stop what they know about the end of the stretch
 * @param outputs those that are now final, in any order; completing the round empties the list
 */
public record RoundResult(
    VirtualTime earliest,
    long pending,
    long saved,
    boolean ahead,
    StopStatus stop,
    List<Output> outputs) {}
