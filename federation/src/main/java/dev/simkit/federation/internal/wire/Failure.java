package dev.simkit.federation.internal.wire;

import dev.simkit.api.InputException;
import dev.simkit.api.ModelException;
import dev.simkit.api.internal.Interruption;
import dev.simkit.kernels.internal.io.BinaryWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Why a federation ends early, in a form that can be sent to every process. */
public final class Failure extends RuntimeException {
  /** Whose fault it is. */
  public enum Kind {
    INPUT,
    MODEL,
    /** A process or the network. */
    PEER
  }

  private final Kind kind;
  private final int rank;
  private final String text;

  public Failure(Kind kind, int rank, String text, @Nullable Throwable cause) {
    super("rank " + rank + ": " + text, cause);
    this.kind = kind;
    this.rank = rank;
    this.text = text;
  }

  public static Failure ofPeer(int rank, String text) {
    return new Failure(Kind.PEER, rank, text, null);
  }

  public static Failure ofInterrupt(int rank) {
    return ofPeer(rank, "it was interrupted");
  }

  /** Describes whatever was thrown in the process with this rank. */
  public static Failure of(int rank, Throwable thrown) {
    if (thrown instanceof Failure failure) {
      return failure;
    }
    if (thrown instanceof Interruption) {
      return ofInterrupt(rank);
    }
    if (thrown instanceof ModelException) {
      return thrown.getCause() instanceof Failure failure
          ? failure
          : new Failure(Kind.MODEL, rank, String.valueOf(thrown.getMessage()), thrown.getCause());
    }
    return thrown instanceof InputException
        ? new Failure(Kind.INPUT, rank, String.valueOf(thrown.getMessage()), null)
        : new Failure(Kind.PEER, rank, "it failed with " + thrown, thrown);
  }

  public int rank() {
    return rank;
  }

  /** Returns the exception that a caller of a kernel expects for this kind of fault. */
  public RuntimeException forCaller() {
    String message = String.valueOf(getMessage());
    Throwable cause = getCause();
    return switch (kind) {
      case INPUT -> new InputException(message);
      case MODEL ->
          cause == null ? new ModelException(message) : new ModelException(message, cause);
      case PEER -> new UncheckedIOException(message, new IOException(message, cause));
    };
  }

  /** Writes all but the cause, with the text cut to a length. */
  public BinaryWriter writeTo(BinaryWriter out, int maxCharacters) {
    String shown = text.length() > maxCharacters ? text.substring(0, maxCharacters) + "..." : text;
    return out.putChoice(kind).putInt(rank).putText(shown);
  }

  public static Failure read(FrameReader in) {
    return new Failure(in.getChoice(Kind.values()), in.getInt(), in.getText(), null);
  }
}
