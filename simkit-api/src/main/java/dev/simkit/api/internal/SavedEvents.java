package dev.simkit.api.internal;

/**
 * Events that may have to be undone. Each takes two places in the block: an even one for the event,
 * and the next for its LP's built-in state before it and the words named here. Saving is then one
 * sequential write.
 */
public final class SavedEvents extends EventBlock {
  /** The LP's tag before the event. */
  public static final int OLD_TAG = WORDS + Lps.SAVED_WORDS;

  /** Where the event's entries start in the kernel's journal. */
  public static final int JOURNAL = OLD_TAG + 1;

  /** Where its sends start in the kernel's log of them. */
  public static final int SENDS = OLD_TAG + 2;

  /** Makes one with room for this many events. */
  public SavedEvents(int events) {
    super(2 * events);
  }

  /** Saves an event that is about to run on an LP, at an even index, and gives the LP a new tag. */
  public void save(
      int index,
      EventBlock source,
      int sourceIndex,
      LpCore lp,
      long tag,
      long journal,
      long sends) {
    long[] to = words;
    int at = index * WORDS;
    long[] from = source.words;
    int f = sourceIndex * WORDS;
    // The first and last words come first, and their range checks then serve for the rest.
    // System.arraycopy would branch on which index is the greater, which is hard to predict.
    to[at + SENDS] = sends;
    to[at] = from[f];
    to[at + TAG] = from[f + TAG];
    to[at + RANK] = from[f + RANK];
    to[at + SERIAL] = from[f + SERIAL];
    long address = from[f + ADDRESS];
    to[at + ADDRESS] = address;
    to[at + A] = from[f + A];
    to[at + B] = from[f + B];
    to[at + C] = from[f + C];
    Lps.save(lp, to, at + WORDS);
    to[at + OLD_TAG] = lp.tag;
    to[at + JOURNAL] = journal;
    lp.tag = tag;
    if (address >>> 32 != 0) { // it has a payload
      storePayload(index, source.payload(sourceIndex));
    }
  }

  /** Gives an LP back its built-in state and its tag. */
  public void restore(int index, LpCore lp) {
    Lps.restore(lp, words, (index + 1) * WORDS);
    lp.tag = word(index, OLD_TAG);
  }

  /** Returns whether the LP has run an event since it was saved: each changes its fingerprint. */
  public boolean hasRunEventSince(int index, LpCore lp) {
    return lp.fingerprint != word(index, WORDS);
  }

  public long word(int index, int which) {
    return words[index * WORDS + which];
  }

  public void setWord(int index, int which, long value) {
    words[index * WORDS + which] = value;
  }

  /** Overwrites a saved event with one from another block. */
  public void copyFrom(int index, SavedEvents source, int sourceIndex) {
    set(index, source, sourceIndex);
    System.arraycopy(source.words, (sourceIndex + 1) * WORDS, words, (index + 1) * WORDS, WORDS);
  }
}
